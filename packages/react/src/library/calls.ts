import { BucketdropError, type LibraryFile, type Signer } from '@bucketdrop/signing-client'
import type { LibraryAnswers, LibraryRequest } from '@bucketdrop/signing-client/internal'
import { filesAmong, inRequests, isReady, type LibraryEntry } from './entries.ts'

export async function call<Request extends LibraryRequest>(
  signer: Signer,
  request: Request,
): Promise<LibraryAnswers[Request['action']]> {
  if (signer.library) return signer.library(request)
  throw new BucketdropError(
    'unsupported',
    'A library needs httpSigner, and a route of createUploads with library: true.',
  )
}

export const asError = (cause: unknown): BucketdropError =>
  cause instanceof BucketdropError ? cause : new BucketdropError('server_error', String(cause), { cause })

/** The files that can be opened among these entries and inside their folders. It rejects if there are over `most`. */
export async function filesIn(
  signer: Signer,
  entries: readonly LibraryEntry[],
  most: number = Number.POSITIVE_INFINITY,
): Promise<(LibraryFile & { path?: string })[]> {
  // A search can list a file beside its own folder.
  const found = new Map(
    filesAmong(entries)
      .filter(isReady)
      .map((file) => [file.id, file]),
  )
  for (const { folders } of inRequests(entries)) {
    let cursor: string | undefined
    while (folders && found.size <= most) {
      const page = await call(signer, { action: 'listContents', folders, cursor })
      for (const file of page.files.filter(isReady)) found.set(file.id, file)
      cursor = page.cursor
      if (!cursor) break
    }
  }
  if (found.size > most)
    throw new BucketdropError('too_many_files', `A link takes ${most} files.`, { limit: most })
  return [...found.values()]
}
