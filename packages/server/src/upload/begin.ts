import { PresignError } from '@bucketdrop/presign'
import type { FileDescription } from '@bucketdrop/signing-client'
import { OCTET_STREAM } from '@bucketdrop/signing-client/internal'
import { nowInSeconds } from '../common/time.ts'
import type { Uses } from '../config/services.ts'
import type { ResolvedLimits } from '../config/settings.ts'
import { copyHeaders } from '../objects/copy-rules.ts'
import type { IncomingFile } from '../objects/file.ts'
import { checkFile, typeToStore } from '../objects/file-types.ts'
import { cleanName, cleanPath, defaultKey } from '../objects/names.ts'
import { hookHeaders, objectHeaders } from '../objects/object-headers.ts'
import { refuseReserved } from '../objects/reserved-keys.ts'
import { newUploadId } from '../objects/upload-id.ts'
import { badRequest, keyTaken } from '../protocol/errors.ts'
import { MAX_POST_FORM_SIZE, TICKET_LIFETIME } from '../protocol/limits.ts'
import { isHosted } from '../store/hosted-bucket.ts'
import type { Store } from '../store/store.ts'
import type { WholeTicket } from '../tokens/tokens.ts'
import { beginParts } from './begin-parts.ts'
import type { AdmittedFile, ProposedFile, StartedFile } from './steps.ts'
import { isChecksumOptional, signWhole } from './upload-requests.ts'

function describedFile(
  { name: givenName, size, type, path, meta }: FileDescription,
  limits: ResolvedLimits,
  id: string,
): IncomingFile {
  // Check the cleaned name, because that is the name that will be stored.
  const name = cleanName(givenName)
  const refusal = checkFile({ name, size, type }, limits)
  if (refusal) throw refusal
  const file: IncomingFile = {
    id,
    name,
    size,
    type: typeToStore({ name, type }, limits.accept) ?? OCTET_STREAM,
  }
  // The path ends in the checked name, so it cannot smuggle in another extension.
  const folder = path && cleanPath(path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1))
  if (folder) file.path = `${folder}/${name}`
  if (meta !== undefined) file.meta = meta
  return file
}

/** Validates the `key` hook's result. Throws if the key is reserved or already has an object. */
async function checkedKey(store: Store, key: string, id: string): Promise<string> {
  // Without a key, a URL would address the bucket itself.
  if (typeof key !== 'string' || !key)
    throw new TypeError('The key hook must return a string that is not empty.')
  refuseReserved(key)
  if (!key.includes(id) && (await store.peek(key))) throw keyTaken()
  return key
}

async function open(
  context: Uses<'bucket' | 'options' | 'settings' | 'store' | 'tickets' | 'user'>,
  { file, inParts, inTicket, description: { md5, parts, meta } }: AdmittedFile,
): Promise<StartedFile> {
  const { bucket, options, store, tickets, user } = context
  const key = options.key ? await checkedKey(store, await options.key(file, user), file.id) : defaultKey(file)
  const headers = options.object && hookHeaders(bucket, await options.object(file, user))
  const expires = nowInSeconds() + TICKET_LIFETIME
  // A parsed value, such as a Date, may not survive JSON. So the ticket has what was sent, and confirming parses it again.
  const sealed = options.meta ? { ...file, meta } : file

  if (inParts) {
    const uploadId = await store.createUpload(key, objectHeaders(context, file, headers))
    const forCopies = options.copies && headers && copyHeaders(headers)
    return beginParts(
      context,
      { kind: 'parts', key, expires, file: sealed, uploadId, headers: forCopies, ...inTicket },
      parts,
    )
  }
  // A form cannot be create-only, so it needs a key that nobody else can have. "$" could start a placeholder,
  // and Garage refuses a form whose key is not ASCII.
  const asForm =
    options.postForms &&
    !isHosted(bucket) &&
    md5 &&
    file.size > 0 &&
    file.size <= MAX_POST_FORM_SIZE &&
    key.includes(file.id) &&
    !/[^ -~]|\$/.test(key)
  const whole: WholeTicket = {
    kind: asForm ? 'form' : 'put',
    key,
    expires,
    file: sealed,
    md5,
    headers,
    ...inTicket,
  }
  const [ticket, request] = await Promise.all([tickets.seal(whole), signWhole(context, whole)])
  return { ticket: whole, begun: { ticket, request } }
}

export async function admit(
  context: Uses<'bucket' | 'options' | 'settings' | 'store' | 'user'>,
  proposed: ProposedFile,
): Promise<AdmittedFile> {
  const { description, meta, limits, prefersParts, guest } = proposed
  const { whole } = description
  const maxSize = whole ? Math.min(limits.maxSize, context.bucket.facts.maxPutSize) : limits.maxSize
  const file = {
    ...describedFile({ ...description, meta }, { ...limits, maxSize }, newUploadId(context)),
    ...guest,
  }
  const inParts =
    !whole && file.size > (prefersParts && description.parts ? 0 : context.settings.multipartThreshold)
  // Unless the PUT is proven to be create-only, only a signed checksum stops its URL from overwriting the object
  // later.
  if (!inParts && !description.md5 && !(await isChecksumOptional(context))) {
    throw badRequest('This store needs the md5 of each file that is sent in a single request.')
  }
  await context.options.beforeUpload?.(file, context.user)
  return { ...proposed, file, inParts }
}

export async function start(
  context: Uses<'bucket' | 'options' | 'settings' | 'store' | 'tickets' | 'user' | 'report'>,
  admitted: AdmittedFile,
): Promise<StartedFile> {
  try {
    return await open(context, admitted)
  } catch (error) {
    if (!(error instanceof PresignError && error.code === 'invalid_key')) throw error
    context.report(error)
    throw badRequest('The file cannot be stored under this name or path. Shorten it and try again.')
  }
}
