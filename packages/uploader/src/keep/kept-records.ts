import type { Json, UploadedFile } from '@bucketdrop/signing-client'
import { LIFETIME_MS } from '../resume/records.ts'
import { keysUnder, RECORD_PREFIX, tryStorage } from '../resume/storage.ts'
import { readJson, removeKey } from '../resume/stored-json.ts'

/** Under the prefix of resume records, so that one look at the keys tells a page whether to load the engine. */
const PREFIX = `${RECORD_PREFIX}kept-`

/** A file of a list, as it is saved for the next visit. */
export interface KeptFile {
  /** Also the key of its copy or handle in IndexedDB. */
  id: string
  queueId: string
  addedAt: number
  name: string
  size: number
  type: string
  /** Set once the file is uploaded. The fields below are then absent. */
  result?: UploadedFile
  lastModified?: number
  path?: string
  meta?: Record<string, Json>
  /** What IndexedDB has of the file, if anything. */
  source?: 'copy' | 'handle'
  isPaused?: boolean
  /** The resume record of its multipart upload. */
  recordId?: string
  storedBytes?: number
}

/**
 * The files of one list. It is in localStorage, because only that can still be written while the page unloads.
 * Users keep these across releases, so the older versions must still be read.
 */
export interface KeptRecord {
  version: 1
  id: string
  /** The endpoint and user. */
  scope: string
  files: KeptFile[]
}

const isText = (value: unknown): boolean => typeof value === 'string'

const isKeptFile = (file: Partial<KeptFile> | null): boolean =>
  [file?.id, file?.queueId, file?.name, file?.type].every(isText) &&
  [file?.addedAt, file?.size].every(Number.isFinite) &&
  (!file?.result || [file.result.key, file.result.receipt, file.result.name].every(isText))

/** A record without files is removed. Returns false if the storage is full or blocked. */
export function writeKept(record: KeptRecord): boolean {
  const key = PREFIX + record.id
  const isWritten = tryStorage((storage) => {
    if (record.files.length) storage.setItem(key, JSON.stringify(record))
    return record.files.length > 0
  })
  // After a failure too, since the older record could bring back a file that the user has removed.
  if (!isWritten) removeKey(key)
  return Boolean(isWritten)
}

/** Leaves out expired files. Records of another version are left alone, for the release that wrote them. */
export function readKept(id: string): KeptRecord | undefined {
  const record = readJson(PREFIX + id) as KeptRecord | null | undefined
  if (record?.version !== 1 || record.id !== id || !Array.isArray(record.files)) return undefined
  const files = record.files.filter((file) => isKeptFile(file) && Date.now() - file.addedAt < LIFETIME_MS)
  if (!files.length) removeKey(PREFIX + id)
  return { ...record, files }
}

/** The records of all users and lists. */
export const readAllKept = (): KeptRecord[] =>
  keysUnder(PREFIX).flatMap((key) => readKept(key.slice(PREFIX.length)) ?? [])
