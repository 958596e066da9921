import type { PhoneLinkEnd, PhoneRequest } from '@bucketdrop/signing-client/internal'
import { badRequest } from './errors.ts'
import { type Fields, optional, text } from './fields.ts'
import { requestLimits, smallJson } from './parse-request.ts'

function end(value: unknown): PhoneLinkEnd {
  if (value === 'ifIdle' || value === 'now') return value
  throw badRequest('end must be "ifIdle" or "now".')
}

/** Undefined for an action that is not about a phone link. */
export function phoneRequest(body: Fields): PhoneRequest | undefined {
  const { action } = body
  if (action === 'checkPhoneLink')
    return { action, id: text(body.id, 'id', 255), end: optional(body.end, end) }
  if (action !== 'createPhoneLink') return undefined
  return {
    action,
    ...requestLimits(body),
    meta: optional(body.meta, smallJson('meta')),
    options: optional(body.options, smallJson('options')),
  }
}
