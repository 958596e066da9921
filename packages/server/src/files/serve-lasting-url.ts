import { COPY_PARAMETER, FILE_PARAMETER, TOKEN_PARAMETER, versionOf } from '../access/lasting-url.ts'
import type { Uses } from '../config/services.ts'
import { findAppearance, withUploadId } from '../copies/find.ts'
import { canNameCopies, copyKey } from '../objects/copy-keys.ts'
import { COPY_QUERY, chooseCopy } from '../objects/copy-rules.ts'
import type { ViewedFile } from '../objects/lasting-urls.ts'
import { servingQuery } from '../objects/object-headers.ts'
import { isReservedKey } from '../objects/reserved-keys.ts'
import { Refusal } from '../protocol/errors.ts'
import { MAX_NAME_LENGTH, MAX_TOKEN_LENGTH } from '../protocol/limits.ts'
import { hasId } from '../tokens/holder.ts'
import { answerFileUrl, redirectToObject } from './redirect.ts'

type ViewContext = Uses<
  'bucket' | 'endpointName' | 'lastingUrls' | 'options' | 'settings' | 'store' | 'report'
>

async function allowedFile(
  { endpointName, lastingUrls, options }: ViewContext,
  request: Request,
): Promise<ViewedFile | undefined> {
  const query = new URL(request.url).searchParams
  const [key, token] = [query.get(FILE_PARAMETER) ?? '', query.get(TOKEN_PARAMETER) ?? '']
  if (key.length > MAX_NAME_LENGTH || token.length > MAX_TOKEN_LENGTH || isReservedKey(key)) return undefined
  const file = await lastingUrls.open(endpointName, key, token)
  if (!file) return undefined
  // If `authorize` throws a Refusal, the caller is treated as a guest.
  const orNull = (error: unknown): null => {
    if (error instanceof Refusal) return null
    throw error
  }
  const user = (await (async () => options.authorize(request))().catch(orNull)) || null
  if (user && !hasId(user))
    throw new TypeError('authorize must return null, or an object whose id is a string or number.')
  return (await (async () => options.allowView?.(key, user))().catch(orNull)) === true ? file : undefined
}

/**
 * Returns the key of the copy that the URL names, or that suits its `w` parameter. Undefined means the
 * original.
 */
async function askedCopy(
  services: ViewContext,
  { key, type }: ViewedFile,
  uploadId: string | null | undefined,
  query: URLSearchParams,
): Promise<string | undefined> {
  const seal = query.get(COPY_PARAMETER)?.slice(0, MAX_TOKEN_LENGTH)
  const named = seal && (await services.lastingUrls.openCopy(query.get(TOKEN_PARAMETER) ?? '', seal))
  const wanted = services.settings.copies && Number(query.get('w'))
  if (!named && !wanted) return undefined
  const original = await withUploadId(services, { key, uploadId })
  const width =
    named || chooseCopy({ ...(await findAppearance(services, original, type)), type }, wanted || 0)
  return width && canNameCopies(original) ? copyKey(services.bucket, original, width) : undefined
}

async function redirectTo(
  services: ViewContext,
  file: ViewedFile,
  request: Request,
): Promise<Response | undefined> {
  const { store } = services
  const { key, version } = file
  const object = version ? await store.peek(key) : undefined
  if (version && (!object || (await versionOf(object)) !== version)) return undefined

  const asked = new URL(request.url).searchParams
  const disposition = asked.has('download') ? 'attachment' : 'inline'
  const copy = disposition === 'inline' ? await askedCopy(services, file, object?.uploadId, asked) : undefined
  const query = copy ? COPY_QUERY : servingQuery(services, { ...file, storedType: file.type }, disposition)
  return redirectToObject(services, request, { key: copy ?? key, query }, { isCached: true })
}

export const serveLastingUrl = (services: ViewContext, request: Request): Promise<Response> =>
  answerFileUrl(services.report, async () => {
    const file = await allowedFile(services, request)
    return file && redirectTo(services, file, request)
  })
