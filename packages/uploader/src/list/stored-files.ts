import { BucketdropError, type UploadedFile } from '@bucketdrop/signing-client'
import type { UploadItem } from '../types.ts'

export type Row = Omit<UploadItem, 'id'>

const FIELDS = { key: 'string', name: 'string', size: 'number', type: 'string', receipt: 'string' } as const
const ADVICE = 'Pass the files as onUploaded gave them.'

const kindOf = (value: unknown): string =>
  value === undefined ? 'missing' : value === null ? 'null' : `of type ${typeof value}`

const invalidFileError = (message: string): BucketdropError =>
  new BucketdropError('refused', `${message} ${ADVICE}`)

const unusable = (name: string, message: string): Row => ({
  status: 'rejected',
  name,
  size: 0,
  type: '',
  bytesUploaded: 0,
  error: invalidFileError(message),
})

function rowOf(entry: unknown, label: string): Row {
  if (typeof entry !== 'object' || !entry)
    return unusable(label, `${label} must be an object; it is ${kindOf(entry)}.`)
  const fields = entry as Record<string, unknown>
  const faults = Object.entries(FIELDS)
    .filter(([field, kind]) => typeof fields[field] !== kind)
    .map(([field, kind]) => `${label}.${field} must be a ${kind}; it is ${kindOf(fields[field])}.`)
    .join(' ')
  const text = (field: string): string | undefined =>
    typeof fields[field] === 'string' ? fields[field] : undefined
  const name = text('name') ?? text('key') ?? label
  if (!text('key') && !text('receipt') && faults) return unusable(name, faults)
  // It stays a finished file, or saving the form would drop it from its record.
  const size = Number(fields.size) || 0
  const row: Row = {
    status: 'done',
    name,
    size,
    type: text('type') ?? '',
    bytesUploaded: size,
    result: entry as UploadedFile,
  }
  if (fields.status === 'rejected')
    return {
      ...row,
      status: 'rejected',
      result: undefined,
      error: new BucketdropError('refused', text('reason') ?? ''),
    }
  return faults ? { ...row, error: invalidFileError(faults) } : row
}

/**
 * Rows for the app's stored files. They come from its database, so a malformed one gets an error row instead
 * of throwing.
 */
export function storedRows(files: unknown, option: string): Row[] {
  if (files === undefined || files === null) return []
  if (!Array.isArray(files)) return [unusable(option, `${option} must be an array; it is ${kindOf(files)}.`)]
  return Array.from(files, (entry, index) => rowOf(entry, `${option}[${index}]`))
}

/** Compares by content, so that an array written inline does not count as a change. */
export const sameRows = (a: readonly Row[], b: readonly Row[]): boolean =>
  a.length === b.length &&
  a.every((row, index) => {
    const other = b[index] as Row
    return (
      row.name === other.name &&
      row.size === other.size &&
      row.type === other.type &&
      row.result?.key === other.result?.key &&
      row.result?.receipt === other.result?.receipt &&
      row.error?.message === other.error?.message
    )
  })
