// Readers for the fields of a request's body. Each throws an error that names the field.

import { BucketdropError } from '@bucketdrop/signing-client'
import { PROTOCOL_VERSION } from '@bucketdrop/signing-client/internal'
import { badRequest, tooLarge } from './errors.ts'
import { MAX_BATCH, MAX_TOKEN_LENGTH } from './limits.ts'

export type Fields = Record<string, unknown>

export function object(value: unknown, name: string): Fields {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Fields
  throw badRequest(`${name} must be a JSON object.`)
}

export function text(value: unknown, name: string, maxLength: number): string {
  if (typeof value !== 'string') throw badRequest(`${name} must be a string.`)
  if (value.length > maxLength) throw tooLarge(`${name} may have at most ${maxLength} characters.`, maxLength)
  return value
}

export function integer(value: unknown, name: string, min: number): number {
  if (Number.isSafeInteger(value) && (value as number) >= min) return value as number
  throw badRequest(`${name} must be a whole number, ${min} or more.`)
}

export function list<T>(
  value: unknown,
  name: string,
  read: (item: unknown) => T,
  most: number = MAX_BATCH,
): T[] {
  if (!Array.isArray(value) || !value.length)
    throw badRequest(`${name} must be a list with at least one item.`)
  if (value.length > most) throw tooLarge(`${name} may have at most ${most} items.`, most)
  return value.map((item) => read(item))
}

export const optional = <T>(value: unknown, read: (value: unknown) => T): T | undefined =>
  value === undefined ? undefined : read(value)

export const token = (value: unknown): string => text(value, 'A ticket or receipt', MAX_TOKEN_LENGTH)

export function rowId(value: unknown): string {
  if (typeof value === 'string' && /^[\w-]{1,40}$/.test(value)) return value
  throw badRequest('A file or folder must be named by its id.')
}

export const flag =
  (name: string) =>
  (value: unknown): boolean => {
    if (typeof value === 'boolean') return value
    throw badRequest(`${name} must be true or false.`)
  }

export function versioned(value: unknown): Fields {
  const body = object(value, 'The body')
  if (body.version !== PROTOCOL_VERSION) {
    throw new BucketdropError(
      'unsupported',
      `This endpoint speaks version ${PROTOCOL_VERSION} of the protocol.`,
    )
  }
  return body
}
