import type { UploadedFile } from '@bucketdrop/signing-client'
import { hashOf } from '../common/ids.ts'
import { checkFile, typeToStore } from '../objects/file-types.ts'
import { cleanLine, cleanName } from '../objects/names.ts'
import { MAX_SENDER_LENGTH } from '../protocol/limits.ts'
import { type Tickets, ticketsFor, type UploadTicket } from '../tokens/tokens.ts'
import type { Feature } from '../upload/steps.ts'
import type { RequestRecord } from './link-record.ts'
import type { Visit } from './visit.ts'

/** A guest's tickets are bound to the request, so they work nowhere else. */
export const guestTickets = ({ links, link, record }: Visit): Tickets =>
  ticketsFor(links.sealer, `request ${link}`, record.endpoint)

/** What a guest learns of a file that has arrived. Its receipt and the hook's result are for the request's creator. */
export function asSent({ key, file: { id, name, size, type } }: UploadTicket): UploadedFile {
  return { key, name, size, type, receipt: `sent.${id}`, deletable: false }
}

/** Applies a file request's rules for each file, and tells the hooks who sent it. */
export const requestRules =
  ({ id, link, record }: Visit<RequestRecord>): Feature =>
  (next) => ({
    async describe() {
      const described = await next.describe()
      return {
        ...described,
        scope: await hashOf(`scope ${link}`),
        maxSize: Math.min(described.maxSize, record.maxSize ?? described.maxSize),
        accept: record.accept ? [...record.accept] : described.accept,
      }
    },

    async admit(file) {
      const { description } = file
      const named = checkAgainstRequest(record, description)
      const senderName = cleanLine(description.senderName, MAX_SENDER_LENGTH)
      return next.admit({
        ...file,
        description: { ...description, type: typeToStore(named, record.accept) ?? description.type },
        guest: { requestId: id, ...(senderName && { senderName }) },
      })
    },
  })

/** Throws if the request does not take this file. It returns the file under its cleaned name. */
export function checkAgainstRequest<File extends { name: string; size: number; type: string }>(
  record: RequestRecord,
  file: File,
): File {
  const named = { ...file, name: cleanName(file.name) }
  const refusal = checkFile(named, record)
  if (refusal) throw refusal
  return named
}
