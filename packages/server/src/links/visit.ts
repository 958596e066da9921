import { BucketdropError } from '@bucketdrop/signing-client'
import { hashOf } from '../common/ids.ts'
import type { Services } from '../config/services.ts'
import type { EndpointUser } from '../tokens/holder.ts'
import type { Pipeline } from '../upload/steps.ts'
import { type DownloadRecord, isLinkId, type LinkRecord, type RequestRecord } from './link-record.ts'
import type { Links } from './links.ts'

/** The context of one request to a working link. */
export interface Visit<Record extends LinkRecord = LinkRecord> extends Services {
  links: Links
  id: string
  /** The hash under which the link is stored. */
  link: string
  record: Record
  maker: EndpointUser
}

export type DownloadVisit = Visit<DownloadRecord> & { state: DownloadState }

/** One guess at a link's password. */
export interface Guess {
  text: string
  /** Slow on purpose, so call it only for a guess that is within the limit. */
  isRight(): Promise<boolean>
  onWrong(): Promise<void>
}

export interface UsedDownload {
  /** The type that the file's object is stored with. */
  storedType: string
  /** Nothing was counted, because the receiver's earlier download covers this one. */
  isRepeat: boolean
}

/** What is kept about the use of one download link. Each method throws a `ClosedLink` if the link has ended. */
export interface DownloadState {
  /** For each file, how many downloads are left. Undefined if there is no limit. */
  downloadsLeft(): Promise<number[] | undefined>
  /** The indexes of the files for which `useDownload` would now count nothing against this receiver. */
  findRepeatable(receiver: string): Promise<number[]>
  /** The indexes of the files that were deleted or replaced. Such a file must keep its index in the record. */
  findGone(): Promise<number[]>
  /**
   * Counts one download of a file. Throws `not_found` if the file is gone, or `link_used_up` if no download
   * is left.
   *
   * Under a limit, a receiver's download covers their repeats of that file for `REPEAT_SECONDS` from when it
   * was counted, even if it was the last one. Concurrent calls for one receiver count once. `receiver` is a
   * URL-safe hash that differs from link to link. Without it, every call counts.
   */
  useDownload(index: number, receiver: string | undefined): Promise<UsedDownload>
  /** Counts a guess, and throws unless it is right and within the limit. */
  useGuess(guess: Guess): Promise<void>
}

/** What is kept about the use of one file request. */
export interface RequestState {
  /** Whether the request has received all the files that it allows. */
  isFull(): Promise<boolean>
  /** The steps of a guest's upload. */
  pipeline(): Pipeline
}

/** Where links are kept: in the bucket, or in a database. */
export interface LinkRecords {
  /** Throws a `ClosedLink` unless the link works. */
  find(link: { id: string; link: string }): Promise<LinkRecord>
  downloadState(visit: Visit<DownloadRecord>): DownloadState
  /** Throws a `ClosedLink` if the request's creator may no longer ask for files. */
  requestState(visit: Visit<RequestRecord>): Promise<RequestState>
}

const MESSAGES = {
  expired: 'This link has expired. Ask for a new one.',
  revoked: 'This link was withdrawn. Ask for a new one.',
  unknown: 'There is no such link. Check that its whole address was copied.',
}

export class ClosedLink extends BucketdropError {
  readonly reason: keyof typeof MESSAGES

  constructor(reason: keyof typeof MESSAGES) {
    super('link_closed', MESSAGES[reason])
    this.reason = reason
  }
}

/**
 * Loads a link. Throws a `ClosedLink` unless it works at this endpoint and `loadUser` still returns its
 * creator.
 */
export async function startVisit(
  services: Services,
  links: Links,
  records: LinkRecords,
  endpointName: string,
  id: string,
): Promise<Visit> {
  if (!isLinkId(id)) throw new ClosedLink('unknown')
  const link = await hashOf(id)
  const record = await records.find({ id, link })
  if (record.endpoint !== endpointName && record.alias !== endpointName) throw new ClosedLink('unknown')
  const maker = links.loadUser ? await links.loadUser(record.maker.id) : record.maker
  if (!maker) throw new ClosedLink('revoked')
  if (String(maker.id) !== String(record.maker.id))
    throw new TypeError('links.loadUser must return null, or the user with the id that it was given.')
  return { ...services, links, id, link, record, maker }
}
