import type { PartRuns } from '@bucketdrop/signing-client'
import { keysUnder, RECORD_PREFIX } from './storage.ts'
import { readJson, removeKey, writeJson } from './stored-json.ts'

/** A ticket lasts this long. */
export const LIFETIME_MS: number = 7 * 86_400_000

// crypto.randomUUID is missing on plain-HTTP pages.
export const newId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-')

/**
 * Users keep these across releases. A change that an earlier release cannot ignore needs a new `version`, and
 * the older versions must still be read.
 */
export interface ResumeRecord {
  /** 2 adds `runs` and `counts`, and is written only for an upload that has runs. */
  version: 1 | 2
  runs?: PartRuns
  counts?: Record<number, number>
  id: string
  /** The endpoint and user. */
  scope: string
  /** The queue in which the file was chosen. Earlier releases did not write it. */
  queueId?: string
  /** For a record without `queueId`, the queue that lists it. */
  listedIn?: string
  savedAt: number
  ticket: string
  partSize: number
  name: string
  size: number
  type: string
  path?: string
  /** The file's metadata as JSON. It is signed into the ticket, so it cannot change. */
  meta?: string
  /** The MD5 of every part that may have been sent, by part from 0. */
  hashes: (string | null | undefined)[]
  storedBytes: number
}

function isRecord(value: unknown): value is ResumeRecord {
  const record = value as Partial<ResumeRecord> | null | undefined
  return (
    (record?.version === 1 || (record?.version === 2 && Number(record.runs?.length) > 0)) &&
    [record.id, record.scope, record.ticket, record.name, record.type].every(
      (field) => typeof field === 'string',
    ) &&
    [record.savedAt, record.size, record.storedBytes].every(Number.isFinite) &&
    Number(record.partSize) > 0 &&
    Array.isArray(record.hashes)
  )
}

/** Records of another version are left alone, for the release that wrote them. */
export function readRecord(id: string): ResumeRecord | undefined {
  const record = readJson(RECORD_PREFIX + id)
  if (!isRecord(record)) return undefined
  if (Date.now() - record.savedAt < LIFETIME_MS) return record
  removeRecord(id)
  return undefined
}

export const readRecords = (scope: string): ResumeRecord[] =>
  keysUnder(RECORD_PREFIX)
    .flatMap((key) => readRecord(key.slice(RECORD_PREFIX.length)) ?? [])
    .filter((record) => record.scope === scope)

export const writeRecord = (record: ResumeRecord): void => writeJson(RECORD_PREFIX + record.id, record)
export const removeRecord = (id: string): void => removeKey(RECORD_PREFIX + id)
