import type {
  AnyData,
  AnyMeta,
  CarriesTypes,
  FileDescription,
  SignedRequest,
  Signer,
  UploadedFile,
} from '@bucketdrop/signing-client'
import { typeOf } from '@bucketdrop/signing-client/internal'
import type { Body, Meta, Uppy } from '@uppy/core'
import { hashWhole } from './files/read-file.ts'
import { Batcher } from './wire/batcher.ts'

/** The options of `uppyAdapter`. */
export interface UppyAdapterOptions<Sent extends AnyMeta = AnyMeta, Data extends AnyData = AnyData> {
  /** The client for your endpoint, usually `httpSigner('/api/uploads')`. */
  signer: Signer & CarriesTypes<Sent, Data>
  /** Called once the endpoint has confirmed a file. The same object becomes the Uppy file's `response.body`. */
  onUploaded?: (file: UploadedFile<NoInfer<Data>>) => void
  /** Takes the Uppy file's metadata, and returns the JSON that the endpoint's hooks receive as `file.meta`. */
  meta?: (uppyMeta: Meta) => NoInfer<NonNullable<Sent>>
}

interface AwsS3Settings {
  /** Always false: each file is uploaded in one PUT. */
  shouldUseMultipart: false
  /** Returns the Uppy file's ID. The endpoint chooses the real key. */
  generateObjectKey(file: { id: string }): string
  /** Gets a presigned request from the endpoint. */
  signRequest(request: { key: string }): Promise<SignedRequest>
}

/**
 * Connects your own Uppy instance to a Bucketdrop endpoint. Returns the options for `@uppy/aws-s3`. Each file
 * is uploaded in one PUT.
 *
 * @example
 * import AwsS3 from '@uppy/aws-s3'
 * import Uppy from '@uppy/core'
 *
 * const uppy = new Uppy()
 * uppy.use(AwsS3, uppyAdapter(uppy, { signer: httpSigner('/api/uploads') }))
 */
export function uppyAdapter<
  M extends Meta,
  B extends Body,
  Sent extends AnyMeta = AnyMeta,
  Data extends AnyData = AnyData,
>(
  // Not the `Uppy` class itself, since the app's version of Uppy may differ from ours.
  uppy: Pick<Uppy<M, B>, 'getFile' | 'setFileState' | 'emit' | 'addPostProcessor'>,
  { signer, onUploaded, meta }: UppyAdapterOptions<Sent, Data>,
): AwsS3Settings {
  const batching = { maxSize: () => 50, canWait: () => false, maxWaitMs: 0 }
  const begin = new Batcher({
    ...batching,
    call: (files: (FileDescription & { file: File })[]) => signer.begin(files),
  })
  const confirm = new Batcher({ ...batching, call: (tickets: string[]) => signer.confirm(tickets) })
  const tickets = new Map<string, string>()

  async function confirmFile(id: string): Promise<void> {
    const ticket = tickets.get(id)
    const file = uppy.getFile(id)
    tickets.delete(id)
    if (!ticket || !file || file.error) return
    try {
      const uploaded = await confirm.add(ticket)
      if (uppy.getFile(id))
        uppy.setFileState(id, { response: { status: 200, body: uploaded as unknown as B } })
      onUploaded?.(uploaded as UploadedFile<Data>)
    } catch (error) {
      // Uppy's retry skips a file whose bytes it counts as sent.
      if (uppy.getFile(id)) uppy.setFileState(id, { progress: { ...file.progress, uploadComplete: false } })
      uppy.emit('upload-error', file, error as Error)
    }
  }
  uppy.addPostProcessor((ids) => Promise.all(ids.map(confirmFile)))

  return {
    shouldUseMultipart: false,
    // `signRequest` receives only a key, so use the key to identify the file. The endpoint chooses the real key.
    generateObjectKey: (file) => file.id,
    async signRequest({ key: id }) {
      const uppyFile = uppy.getFile(id)
      const file = new File([uppyFile.data as Blob], uppyFile.meta.name, { type: uppyFile.type })
      const { name, size } = file
      const begun = await begin.add({
        file,
        name,
        size,
        type: typeOf(file),
        md5: (await hashWhole(file)).md5,
        meta: meta?.(uppyFile.meta),
        whole: true,
      })
      if (!('request' in begun))
        throw new Error('The signer answered with parts, which Uppy cannot send for it.')
      tickets.set(id, begun.ticket)
      return begun.request
    },
  }
}
