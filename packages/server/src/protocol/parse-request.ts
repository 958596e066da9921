import type {
  CopiesToSign,
  Disposition,
  FileDescription,
  Json,
  LinkNote,
  PartWishes,
  RequestSettings,
  SignItem,
} from '@bucketdrop/signing-client'
import type { ReceiverProof, ReceiverRequest, WireRequest } from '@bucketdrop/signing-client/internal'
import { readAppearance } from './appearance.ts'
import { badRequest, tooLarge } from './errors.ts'
import {
  type Fields,
  flag,
  integer,
  list,
  object,
  optional,
  rowId,
  text,
  token,
  versioned,
} from './fields.ts'
import {
  MAX_COPIES,
  MAX_EVEN_FIRST_PARTS,
  MAX_FIRST_PARTS,
  MAX_MESSAGE_LENGTH,
  MAX_META_BYTES,
  MAX_NAME_LENGTH,
  MAX_PASSWORD_LENGTH,
  MAX_SENDER_LENGTH,
  MAX_TITLE_LENGTH,
} from './limits.ts'

function md5(value: unknown): string {
  if (typeof value === 'string' && /^[A-Za-z\d+/]{21}[AQgw]==$/.test(value)) return value
  throw badRequest('md5 must be 16 bytes in base64.')
}

export const smallJson =
  (name: string) =>
  (value: unknown): Record<string, Json> => {
    const fields = object(value, name)
    try {
      if (new TextEncoder().encode(JSON.stringify(fields)).length <= MAX_META_BYTES)
        return fields as Record<string, Json>
    } catch {
      // Nested too deeply to write out, so far over the limit.
    }
    throw tooLarge(`${name} may take at most ${MAX_META_BYTES} bytes as JSON.`, MAX_META_BYTES)
  }

function partPreferences(value: unknown): PartWishes {
  const preferences = object(value, 'parts')
  const firstPart = (part: unknown) => ({ md5: optional(object(part, 'A first part').md5, md5) })
  return {
    merge: optional(preferences.merge, flag('merge')),
    size: optional(preferences.size, (size) => integer(size, 'size', 1)),
    first: optional(preferences.first, (first) => list(first, 'first', firstPart, MAX_FIRST_PARTS)),
    even: optional(preferences.even, (given) => {
      const { size, first } = object(given, 'even')
      return { size: integer(size, 'size', 1), first: list(first, 'first', firstPart, MAX_EVEN_FIRST_PARTS) }
    }),
  }
}

function fileDescription(value: unknown): FileDescription {
  const file = object(value, 'A file')
  return {
    name: text(file.name, 'name', MAX_NAME_LENGTH),
    size: integer(file.size, 'size', 0),
    type: text(file.type, 'type', 255),
    md5: optional(file.md5, md5),
    path: optional(file.path, (path) => text(path, 'path', MAX_NAME_LENGTH)),
    folder: optional(file.folder, rowId),
    meta: optional(file.meta, smallJson('meta')),
    senderName: optional(file.senderName, (name) => text(name, 'senderName', MAX_SENDER_LENGTH)),
    whole: optional(file.whole, flag('whole')),
    parts: optional(file.parts, partPreferences),
  }
}

function signItem(value: unknown): SignItem {
  const item = object(value, 'An item')
  return {
    ticket: token(item.ticket),
    part: optional(item.part, (part) => integer(part, 'part', 1)),
    count: optional(item.count, (count) => integer(count, 'count', 1)),
    md5: optional(item.md5, md5),
  }
}

function copiesToSign(value: unknown): CopiesToSign {
  const item = object(value, 'An item')
  const copy = ({ width, size, type, md5: checksum }: Fields) => ({
    width: integer(width, 'width', 1),
    size: integer(size, 'size', 1),
    type: text(type, 'type', 255),
    md5: md5(checksum),
  })
  return {
    ticket: token(item.ticket),
    copies: list(item.copies, 'copies', (one) => copy(object(one, 'A copy')), MAX_COPIES),
  }
}

function confirmRequest({ tickets: given, appearances }: Fields, maxBatch: number): WireRequest {
  const tickets = list(given, 'tickets', token, maxBatch)
  const claims = Array.isArray(appearances) ? appearances : []
  return { action: 'confirm', tickets, appearances: tickets.map((_, index) => readAppearance(claims[index])) }
}

function disposition(value: unknown): Disposition {
  if (value === 'inline' || value === 'attachment') return value
  throw badRequest('disposition must be "inline" or "attachment".')
}

const fileReference = ({ receipt, key }: Fields): { key: string } | { receipt: string } =>
  receipt === undefined ? { key: text(key, 'key', MAX_NAME_LENGTH) } : { receipt: token(receipt) }

const fileReferences = (value: unknown, most: number): ReturnType<typeof fileReference>[] =>
  list(value, 'files', (file) => fileReference(object(file, 'A file')), most)

const linkNote = ({ title, message }: Fields): LinkNote => ({
  title: optional(title, (given) => text(given, 'title', MAX_TITLE_LENGTH)),
  message: optional(message, (given) => text(given, 'message', MAX_MESSAGE_LENGTH)),
})

export const requestLimits = (body: Fields): Omit<RequestSettings, 'expiresIn'> => ({
  maxFiles: optional(body.maxFiles, (count) => integer(count, 'maxFiles', 1)),
  maxTotalSize: optional(body.maxTotalSize, (size) => integer(size, 'maxTotalSize', 1)),
  maxSize: optional(body.maxSize, (size) => integer(size, 'maxSize', 0)),
  accept: optional(body.accept, (accept) => list(accept, 'accept', (type) => text(type, 'A type', 255))),
})

function newPassword(value: unknown): string {
  if (value === '') throw badRequest('password may not be empty. Leave it out for a link without one.')
  return text(value, 'password', MAX_PASSWORD_LENGTH)
}

export function wireRequest(value: unknown, maxBatch: number): WireRequest {
  const body = versioned(value)
  const { action } = body
  switch (action) {
    case 'describe':
      return { action }
    case 'begin':
      return { action, files: list(body.files, 'files', fileDescription, maxBatch) }
    case 'sign':
      return { action, items: list(body.items, 'items', signItem, maxBatch) }
    case 'confirm':
      return confirmRequest(body, maxBatch)
    case 'signCopies':
      return { action, items: list(body.items, 'items', copiesToSign, maxBatch) }
    case 'parts':
    case 'abort':
      return { action, ticket: token(body.ticket) }
    case 'share':
      return {
        action,
        ...fileReference(body),
        expiresIn: integer(body.expiresIn, 'expiresIn', 1),
        disposition: optional(body.disposition, disposition),
      }
    case 'view':
      return {
        action,
        files: fileReferences(body.files, maxBatch),
        disposition: optional(body.disposition, disposition),
        fresh: optional(body.fresh, flag('fresh')),
        width: optional(body.width, (width) => integer(width, 'width', 1)),
      }
    case 'delete':
      return { action, receipt: token(body.receipt), ifUnused: optional(body.ifUnused, flag('ifUnused')) }
    case 'link':
      return { action, expiresIn: integer(body.expiresIn, 'expiresIn', 1) }
    case 'createLink':
      return {
        action,
        files: fileReferences(body.files, maxBatch),
        expiresIn: integer(body.expiresIn, 'expiresIn', 1),
        ...linkNote(body),
        password: optional(body.password, newPassword),
        maxDownloads: optional(body.maxDownloads, (count) => integer(count, 'maxDownloads', 1)),
      }
    case 'createRequest':
      return {
        action,
        expiresIn: integer(body.expiresIn, 'expiresIn', 1),
        ...linkNote(body),
        ...requestLimits(body),
      }
    case 'listLinks':
      return {
        action,
        filesOf: optional(body.filesOf, (id) => text(id, 'filesOf', 255)),
        cursor: optional(body.cursor, (cursor) => text(cursor, 'cursor', 255)),
      }
    case 'revokeLink':
      return { action, id: text(body.id, 'id', 255) }
    default:
      throw badRequest(
        'action must be describe, begin, sign, signCopies, confirm, parts, abort, share, view, delete, link, createLink, createRequest, listLinks or revokeLink.',
      )
  }
}

function receiverId(value: unknown): string {
  if (typeof value === 'string' && /^[\w-]{16,64}$/.test(value)) return value
  throw badRequest('receiver must be a random id of 16 to 64 letters, digits, "-" or "_".')
}

const proofOf = ({ password, pass, receiver }: Fields): ReceiverProof => ({
  password: optional(password, (given) => text(given, 'password', MAX_PASSWORD_LENGTH)),
  pass: optional(pass, token),
  receiver: optional(receiver, receiverId),
})

/** What the receiver's page posts. It has the same limits as the JSON. */
export function receiverForm(body: string): ReceiverProof & { file?: number } {
  const form = new URLSearchParams(body)
  const [file, password, pass, receiver] = ['file', 'password', 'pass', 'receiver'].map(
    (name) => form.get(name) ?? undefined,
  )
  if (file !== undefined && !/^\d{1,3}$/.test(file)) throw badRequest('file must be a number.')
  return { file: optional(file, Number), ...proofOf({ password, pass, receiver }) }
}

/** Undefined for an action that is not a receiver's. */
export function receiverRequest(value: unknown): ReceiverRequest | undefined {
  const { action, file, ...fields } = versioned(value)
  if (action !== 'open' && action !== 'download') return undefined
  const proof = proofOf(fields)
  return action === 'open' ? { action, ...proof } : { action, file: integer(file, 'file', 0), ...proof }
}
