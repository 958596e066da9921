import type { Begun, Json } from '@bucketdrop/signing-client'
import type { Session } from '../resume/session.ts'
import type { AddedFile } from '../types.ts'
import type { Timed } from '../wire/signer-calls.ts'

/** The answer to `begin`, with the hashes of the parts whose URLs were asked for with it. */
export type BeginResult = Timed<Begun> & { firstHashes?: (string | undefined)[] }

/** The queue's private state for one added file. */
export interface Job {
  readonly id: string
  /** The queue's ID at the time that the file was added. */
  readonly queueId: string
  /** What was passed to `add`. The fields below change as the file is prepared. */
  readonly added: Exclude<AddedFile, File>
  file: File
  path?: string
  meta?: Record<string, Json>
  /** The MD5 of a single-request file, from when it was first read. */
  md5?: string
  /** The file changed on disk, so the user has to choose it again. */
  hasChanged?: boolean
  /**
   * The result of the `image` option, and a function that removes the location from the result of
   * `transform`.
   */
  photo?: { file: File; stripLocation(transformed: File): Promise<File> }
  /** Cancels the processing of the file's image. */
  cancelPhoto?(): void
  validation?: Promise<void>
  preparation?: Promise<void>
  /** The pending `begin` call. It is kept so that a pause or cancel does not orphan the upload that it starts. */
  beginning?: Promise<BeginResult>
  session?: Session
}
