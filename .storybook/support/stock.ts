// Files that are really stored before a story shows.

import { createUploader, type Signer, type UploadedFile } from '@bucketdrop/react'
import type { FullSigner } from '@bucketdrop/signing-client'
import { loadBackend } from './backend.ts'
import { sampleFile } from './samples.ts'

export interface Stocked {
  signer: FullSigner
  files: UploadedFile[]
  /** The first of `files`. */
  file: UploadedFile
}

type Samples = () => File[] | Promise<File[]>
type Prepare = (stock: Stocked) => Promise<object> | object

export const WEEK = 7 * 86_400

export const documents = (): File[] => [
  sampleFile('Contract, signed.pdf', 0.175),
  sampleFile('Budget 2027.xlsx', 0.05),
  sampleFile('Site survey.mov', 2.3),
]

async function upload(signer: Signer, files: File[]): Promise<UploadedFile[]> {
  const uploader = createUploader({ signer, warnOnLeave: false, resumable: false })
  uploader.add(files)
  const { uploaded, failed } = await uploader.settled()
  if (failed[0]) throw failed[0].error
  return uploaded
}

const prepared = new Map<string, Promise<object>>()

/**
 * A loader that uploads the samples and then runs `prepare`, once for each story however often it renders.
 * Its `addOwnFiles` puts a visitor's files in front of them, and runs `prepare` again.
 */
export const stocked =
  (samples: Samples, prepare: Prepare = () => ({})) =>
  (context: Parameters<typeof loadBackend>[0]): Promise<object> => {
    async function load(added: Samples, earlier?: UploadedFile[]): Promise<object> {
      const signer = (await loadBackend(context)).signer as FullSigner
      const files = [...(await upload(signer, await added())), ...(earlier ?? [])]
      const stock = { signer, files, file: files[0] as UploadedFile }
      async function addOwnFiles(own: File[]): Promise<void> {
        prepared.set(context.id, Promise.resolve(await load(() => own, files)))
      }
      return { ...stock, ...(await prepare(stock)), addOwnFiles, hasOwnFiles: Boolean(earlier) }
    }
    const loading = prepared.get(context.id) ?? load(samples)
    prepared.set(context.id, loading)
    return loading
  }

/** Uses one download of a link's first file, as its receiver would. */
export async function downloadOnce(url: string): Promise<void> {
  const body = JSON.stringify({ version: 1, action: 'download', file: 0 })
  await fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body })
}
