import type { Messages } from './messages.ts'

/** Error codes that mean the same to a user share one text. */
const CODES = {
  tryAgain: [
    'invalid_ticket',
    'upload_incomplete',
    'upload_gone',
    'size_mismatch',
    'checksum_mismatch',
    'server_error',
    'rate_limited',
    'bucket_unavailable',
  ],
  tellOwner: ['bad_request', 'bad_response', 'bucket_denied', 'cors'],
  connectionLost: ['network', 'signer_unreachable'],
  linkClosed: ['expired', 'link_closed'],
} as const

type Group = keyof typeof CODES

/** A whole translation, from the texts that codes share and all its other messages. */
export function withErrorCodes(
  shared: Record<Group, string>,
  messages: Omit<Required<Messages>, (typeof CODES)[Group][number]>,
): Required<Messages> {
  const byCode = Object.entries(CODES).flatMap(([group, codes]) =>
    codes.map((code) => [code, shared[group as Group]]),
  )
  return { ...messages, ...Object.fromEntries(byCode) }
}
