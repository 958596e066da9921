import type { CarriesTypes, HttpSigner } from './endpoint-types.ts'
import { BucketdropError } from './errors.ts'
import type { WireLinkPage } from './managed-links.ts'
import type {
  Capabilities,
  RowRequest,
  StoredParts,
  UploadedFile,
  WireLink,
  WireRequest,
} from './protocol.ts'
import { ROUTE_PARAMETER } from './protocol.ts'
import type { FileReference, Link, Outcome } from './signer.ts'
import { type HttpSignerOptions, isWireError, unexpected, wireCall } from './wire-call.ts'

const reference = ({ receipt, key }: FileReference) => (receipt ? { receipt } : { key })

const withDate = <T extends WireLink>(link: T): Omit<T, 'expiresAt'> & Link => ({
  ...link,
  expiresAt: new Date(link.expiresAt),
})

/**
 * Creates the signer that components and hooks use to call your endpoint. `url` is where you mounted
 * `createUploads` or `createSignerEndpoint`, or any server with the same protocol.
 *
 * Pass the endpoint's type to get types for `meta` and `file.data`. Throws a `TypeError` if `url` is empty.
 *
 * @example
 * const signer = httpSigner<typeof endpoint>('/api/files')
 */
export function httpSigner<Endpoint extends CarriesTypes = CarriesTypes>(
  url: string | URL,
  options: HttpSignerOptions = {},
): HttpSigner<Endpoint> {
  if (!url) throw new TypeError('httpSigner needs the URL of your endpoint, such as "/api/uploads".')

  const call = <T>(request: WireRequest | RowRequest, expectedField?: keyof T): Promise<T> =>
    wireCall<T>(url, options, request, expectedField)

  /** An endpoint may not know its public address, so a link's URL may be relative to the endpoint. */
  const withFullUrl = <T extends WireLink>(link: T): Omit<T, 'expiresAt'> & Link => ({
    ...withDate(link),
    url: new URL(link.url, new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href)).href,
  })

  /** A file's URLs are relative to the endpoint, which may be on another origin than the page. */
  function withFullUrls<T extends { url?: string; copies?: { url?: string }[] }>(
    file: T | BucketdropError,
  ): Outcome<T> {
    for (const one of [file as T, ...((file as T).copies ?? [])])
      if (one.url && /^https?:/.test(String(url))) one.url = new URL(one.url, url).href
    return file
  }

  async function callForRows(request: RowRequest): Promise<never> {
    const answer = await call<WireLink & { files?: UploadedFile[] }>(request)
    answer.files?.map(withFullUrls)
    return (answer.url ? withFullUrl(answer) : answer) as never
  }

  async function batch<T>(
    request: WireRequest | RowRequest,
    count: number,
    anyOf: string[],
  ): Promise<Outcome<T>[]> {
    const { results } = await call<{ results: unknown }>(request, 'results')
    if (!Array.isArray(results) || results.length !== count) throw unexpected('the wrong number of results')
    return results.map((result) => {
      if (isWireError(result?.error))
        return new BucketdropError(result.error.code, result.error.message, result.error)
      return anyOf.some((field) => result?.[field]) ? result : unexpected(`a result that lacks "${anyOf[0]}"`)
    })
  }

  return {
    id: String(url),
    route: (name) =>
      httpSigner(
        `${url}${String(url).includes('?') ? '&' : '?'}${ROUTE_PARAMETER}=${encodeURIComponent(name)}`,
        options,
      ) as never,
    describe: () => call<Capabilities>({ action: 'describe' }, 'maxBatch'),
    begin: (files) =>
      batch({ action: 'begin', files: files.map(({ file, ...description }) => description) }, files.length, [
        'request',
        'partSize',
      ]),
    sign: (items) => batch({ action: 'sign', items }, items.length, ['request', 'stored']),
    confirm: async (tickets, appearances) =>
      (
        await batch<UploadedFile>({ action: 'confirm', tickets, appearances }, tickets.length, ['receipt'])
      ).map(withFullUrls),
    signCopies: (items) => batch({ action: 'signCopies', items }, items.length, ['requests']),
    parts: (ticket) => call<StoredParts>({ action: 'parts', ticket }, 'parts'),
    abort: async (ticket) => void (await call({ action: 'abort', ticket })),
    share: ({ file, expiresIn, disposition }) =>
      call<WireLink>({ action: 'share', ...reference(file), expiresIn, disposition }, 'url').then(withDate),
    view: async (files, how) =>
      (
        await batch<WireLink>({ action: 'view', files: files.map(reference), ...how }, files.length, ['url'])
      ).map((result) => ('url' in result ? withDate(result) : result)),
    refresh: async (files) =>
      (
        await batch<UploadedFile>(
          { action: 'refresh', receipts: files.map(({ receipt }) => receipt) },
          files.length,
          ['receipt'],
        )
      ).map(withFullUrls),
    library: callForRows,
    phoneLink: callForRows,
    delete: async ({ receipt }, how) => void (await call({ ...how, action: 'delete', receipt })),
    createUploadLink: ({ expiresIn }) =>
      call<WireLink & { ticket: string }>({ action: 'link', expiresIn }, 'url').then(withDate),
    createLink: ({ files, ...settings }) =>
      call<WireLink & { id: string }>(
        { ...settings, action: 'createLink', files: files.map(reference) },
        'url',
      ).then(withFullUrl),
    createRequest: (settings) =>
      call<WireLink & { id: string }>({ ...settings, action: 'createRequest' }, 'url').then(withFullUrl),
    async listLinks(which) {
      const { links, cursor } = await call<WireLinkPage>({ ...which, action: 'listLinks' }, 'links')
      const page = links.map((link) => ({ ...withFullUrl(link), createdAt: new Date(link.createdAt) }))
      return cursor ? Object.assign(page, { cursor }) : page
    },
    revokeLink: async (id) => void (await call({ action: 'revokeLink', id })),
  }
}
