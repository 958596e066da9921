import type { OpenedLink, ReceiverProof, WireDownload } from './managed-links.ts'
import { type HttpSignerOptions, wireCall } from './wire-call.ts'

/** Opens a link without counting a download. A wrong password rejects with `wrong_password` or `rate_limited`. */
export const openLink = (
  url: string,
  proof: ReceiverProof = {},
  options: HttpSignerOptions = {},
): Promise<OpenedLink> => wireCall<OpenedLink>(url, options, { action: 'open', ...proof }, 'status')

/**
 * Counts one download of the file at this index, and returns a URL that works for about a minute. Rejects
 * with `link_closed`, `link_used_up`, `not_found`, or `wrong_password` if `pass` has expired.
 */
export const requestDownload = (
  url: string,
  file: number,
  proof: ReceiverProof,
  options: HttpSignerOptions = {},
): Promise<WireDownload> =>
  wireCall<WireDownload>(url, options, { action: 'download', file, ...proof }, 'url')

/** `requestDownload` for a caller that keeps no receiver id, so that every call counts. */
export const downloadFromLink = async (
  url: string,
  file: number,
  pass?: string,
  options: HttpSignerOptions = {},
): Promise<string> => (await requestDownload(url, file, { pass }, options)).url
