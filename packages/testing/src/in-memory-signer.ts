import { type HttpSigner, httpSigner } from '@bucketdrop/signing-client'
import { sentInMemory } from './memory-transport.ts'
import type { MockBucket } from './mock-bucket.ts'

function sendingTo(bucket: MockBucket, signer: HttpSigner): HttpSigner {
  return {
    ...signer,
    route: (name) => sendingTo(bucket, signer.route(name) as HttpSigner),
    // There is no host to connect to.
    describe: async () => ({ ...(await signer.describe()), connectUrl: undefined }),
    begin: async (files) => (await signer.begin(files)).map((answer) => sentInMemory(answer, bucket)),
    signCopies: async (items) =>
      (await signer.signCopies(items)).map((answer) => sentInMemory(answer, bucket)),
    sign: async (items) => (await signer.sign(items)).map((answer) => sentInMemory(answer, bucket)),
  }
}

/** A signer whose calls go straight to the endpoint, and whose files go straight to the bucket. */
export function inMemorySigner(
  address: string,
  endpoint: { fetch(request: Request): Promise<Response> },
  bucket: MockBucket,
): HttpSigner {
  const signer = httpSigner(address, {
    async fetch(url, init) {
      if (globalThis.navigator?.onLine === false) throw new TypeError('fetch failed')
      const response = await endpoint.fetch(new Request(url, init))
      if (response.type === 'error') throw new TypeError('fetch failed')
      return response
    },
  })
  return sendingTo(bucket, signer)
}
