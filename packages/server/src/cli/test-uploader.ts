import { createHash, randomUUID } from 'node:crypto'
import type { Bucket } from '@bucketdrop/presign'
import {
  BucketdropError,
  httpSigner,
  type Outcome,
  type SignedRequest,
  type UploadedFile,
} from '@bucketdrop/signing-client'
import { createSignerEndpoint } from '../create-signer-endpoint.ts'
import { storeCaller } from '../store/call.ts'
import { createStore, discard } from '../store/store.ts'
import { expectOk } from './browser-requests.ts'
import { explain } from './diagnosis.ts'

const CONTENT = 'Written by bucketdrop doctor. Safe to delete.\n'
export const BYTES: Uint8Array<ArrayBuffer> = new TextEncoder().encode(CONTENT)
const MD5 = createHash('md5').update(BYTES).digest('base64')

interface TestUpload {
  key: string
  ticket: string
  request: SignedRequest
}

export interface TestUploader {
  begin(whole: boolean): Promise<TestUpload>
  /** Sends the bytes, and confirms the file. */
  send(operation: string, upload: TestUpload): Promise<UploadedFile>
  download(file: UploadedFile): Promise<void>
  cleanUp(): Promise<void>
}

/** Uploads through the real endpoint code, so that the store sees what it will see in production. */
export function createTestUploader(bucket: Bucket): TestUploader {
  let cause: unknown
  const keys: string[] = []
  const tickets: string[] = []
  const endpoint = createSignerEndpoint({
    bucket,
    secret: randomUUID() + randomUUID(),
    authorize: () => ({ id: 'doctor' }),
    key(file) {
      keys.push(`bucketdrop-doctor/${file.id}`)
      return `bucketdrop-doctor/${file.id}`
    },
    multipart: { threshold: 0 },
    onError(error) {
      cause = error
    },
  })
  const signer = httpSigner('http://localhost/doctor', {
    fetch: (url, init) => endpoint.fetch(new Request(url, init)),
  })
  // The endpoint hides a failure's cause from its callers. Here the caller is the developer, who needs it.
  const underlyingCause = (error: BucketdropError): unknown =>
    /^(bucket_|server_)/.test(error.code) ? cause : error
  const only = <T>([outcome]: Outcome<T>[]): T => {
    if (outcome instanceof BucketdropError) throw underlyingCause(outcome)
    return outcome as T
  }

  return {
    async begin(whole) {
      const file = new File([BYTES], 'doctor.txt')
      const begun = only(
        await signer.begin([{ file, name: file.name, size: file.size, type: 'text/plain', md5: MD5, whole }]),
      )
      tickets.push(begun.ticket)
      const key = keys.at(-1) ?? ''
      if ('request' in begun) return { ...begun, key }
      const part = only(await signer.sign([{ ticket: begun.ticket, part: 1, md5: MD5 }])) as {
        request: SignedRequest
      }
      return { ...begun, ...part, key }
    },
    async send(operation, { ticket, request }) {
      await expectOk(operation, request.url, { method: 'PUT', headers: request.headers, body: BYTES })
      return only(await signer.confirm([ticket]))
    },
    async download(file) {
      const { url } = await signer
        .share({ file, expiresIn: 60 })
        .catch((error) => Promise.reject(underlyingCause(error)))
      if ((await expectOk('GetObject', url)).text !== CONTENT)
        throw new Error('The file came back changed. Look for a proxy that rewrites it.')
    },
    async cleanUp() {
      const store = createStore(bucket, storeCaller(bucket))
      const attempts = [
        ...keys.map(async (key) => {
          // Also deletes the versions, if the credentials allow that.
          const object = await store.head(key).catch(() => undefined)
          if (object !== null) await (object ? discard(store, key, object) : store.remove(key))
        }),
        ...tickets.map((ticket) =>
          signer.abort(ticket).catch((error) => Promise.reject(underlyingCause(error))),
        ),
      ]
      const failure = (await Promise.allSettled(attempts)).find((result) => result.status === 'rejected')
      if (failure)
        throw new Error(`${explain(failure.reason, true)} Files may be left under bucketdrop-doctor/.`)
    },
  }
}
