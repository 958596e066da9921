import type { Appearance, UploadedFile } from '@bucketdrop/signing-client'
import type { Uses } from '../config/services.ts'
import { acceptAppearance } from '../copies/accept.ts'
import type { Ticket } from '../tokens/tokens.ts'
import { asJson, formChecksum } from '../upload/confirm.ts'
import { parseMeta } from '../upload/meta.ts'
import type { ArrivedFile } from '../upload/steps.ts'

/** The `finish` step of `createSignerEndpoint`. It creates the file's receipt, and calls `onUploaded`. */
export async function giveReceipt(
  context: Uses<'bucket' | 'lastingUrls' | 'options' | 'settings' | 'store' | 'receipts' | 'user' | 'report'>,
  ticket: Ticket,
  { md5, object, ...file }: ArrivedFile,
  claim?: Appearance | null,
): Promise<UploadedFile> {
  const { options, receipts, user } = context
  const { key } = ticket
  const { id, name, size, type } = file
  // A ticket has what the page sent, and may be older than the schema. A linked file has been parsed already.
  if (options.meta && ticket.kind !== 'link') file.meta = await parseMeta(context, file.meta)
  const url = await context.lastingUrls.make({ key, name, type }, object)
  const appearance = await acceptAppearance(context, ticket, claim)
  const described = { key, name, size, type, ...(url && { url }), ...appearance }
  const receipt = await receipts.seal({
    id,
    ...described,
    viaLink: ticket.kind === 'link' || undefined,
    md5: md5 ?? formChecksum(ticket),
  })
  const stored = await context.lastingUrls.withCopyUrls(described, id)
  const result = await options.onUploaded?.({ ...file, ...stored, receipt }, user)
  return { ...stored, receipt, data: asJson(result, context.report) }
}
