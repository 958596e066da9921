import type { SignerEndpoint } from '@bucketdrop/server'
import type { AnyMeta, Signer } from '@bucketdrop/signing-client'
import { inMemorySigner } from './in-memory-signer.ts'
import { createMockBucket, type MockBucket } from './mock-bucket.ts'
import { createMockEndpoint, type MockEndpointOptions } from './mock-endpoint.ts'

/** What `mockSigner` returns: a signer, with the mock bucket and the endpoint that it uses. */
export interface MockSigner extends Required<Signer> {
  /** Lets it stand in for any `httpSigner`. Its endpoint has no routes, and ignores the name. */
  route(name: string): Required<Signer>
  /** The mock bucket. Use it to see the uploaded files, and to inject faults. */
  readonly bucket: MockBucket
  /** The endpoint behind it, for `fileFor`, `verifyReceipt` and `sweep`. Its user is `{ id: 'test' }` by default. */
  readonly endpoint: SignerEndpoint
  /** Use it instead of `linkSigner` to send files to a file request that this signer created. */
  linkSigner(url: string): Signer
}

const endpointUrls = new WeakMap<MockBucket, string>()
let bucketCount = 0

/** Each bucket is a backend of its own, so that one test's unfinished uploads do not show in the next. */
function endpointUrlFor(bucket: MockBucket): string {
  const url = endpointUrls.get(bucket) ?? `http://mock-endpoint.localhost/${++bucketCount}`
  endpointUrls.set(bucket, url)
  return url
}

/**
 * Creates a signer for tests and stories. It runs the real `createSignerEndpoint` on a mock bucket, entirely in
 * memory, and takes its options. For `createUploads`, use `mockUploads`.
 *
 * @example
 * const signer = mockSigner({ accept: ['image/*'] })
 * const page = <Uploader signer={signer} />
 */
export function mockSigner<Meta = AnyMeta>({
  bucket = createMockBucket(),
  ...options
}: MockEndpointOptions<Meta> & { bucket?: MockBucket } = {}): MockSigner {
  const endpoint = createMockEndpoint(bucket, options)
  return {
    ...inMemorySigner(endpointUrlFor(bucket), endpoint, bucket),
    bucket,
    endpoint,
    linkSigner: (url) => inMemorySigner(url, endpoint, bucket),
  }
}
