import { bytesToHex, randomBytes } from '@noble/hashes/utils.js'
import type { Call } from './call.ts'
import { element, xmlResponse } from './s3-xml.ts'
import { type BucketStorage, compareKeys, type OpenUpload, type Part } from './storage.ts'

const PAGE_SIZE = 1000
/** A continuation token has the listing's id, and the last key of the page before. */
const TOKEN = /^([\da-f]{16})\.(.*)$/s

// As on AWS, a space becomes a plus sign.
const keyAs = ({ query }: Call, key: string): string =>
  query.get('encoding-type') === 'url' ? encodeURIComponent(key).replaceAll('%20', '+') : key

/** ListObjects, in both its versions. */
export async function listObjects(storage: BucketStorage, call: Call): Promise<Response> {
  const { query } = call
  const [, listing = bytesToHex(randomBytes(8)), lastKey] =
    TOKEN.exec(query.get('continuation-token') ?? '') ?? []
  const after = lastKey ?? query.get('start-after') ?? query.get('marker') ?? ''
  const prefix = query.get('prefix') ?? ''
  const limit = Math.min(PAGE_SIZE, Number(query.get('max-keys') ?? PAGE_SIZE) || 0)
  const rest = await storage.list(prefix, after, limit + 1, listing)
  const page = rest.slice(0, limit)
  const entries = page.map(({ key, size, headers }) => {
    const date = new Date(headers['last-modified'] ?? 0).toISOString()
    return `<Contents>${element('Key', keyAs(call, key))}${element('LastModified', date)}${element('ETag', headers.etag ?? '')}${element('Size', size)}</Contents>`
  })
  const isTruncated = rest.length > page.length
  return xmlResponse(
    'ListBucketResult',
    element('IsTruncated', isTruncated) +
      (query.has('encoding-type') ? element('EncodingType', 'url') : '') +
      (isTruncated && query.has('list-type')
        ? element('NextContinuationToken', `${listing}.${page.at(-1)?.key ?? after}`)
        : '') +
      entries.join(''),
  )
}

/** ListMultipartUploads. */
export function listUploads(uploads: OpenUpload[], call: Call): Response {
  const { query } = call
  const [afterKey, afterId] = [query.get('key-marker') ?? '', query.get('upload-id-marker')]
  const rest = uploads
    .filter(({ key }) => key.startsWith(query.get('prefix') ?? ''))
    .filter(({ id, key }) => compareKeys(key, afterKey) > 0 || (key === afterKey && afterId && id > afterId))
    .sort((a, b) => compareKeys(a.key, b.key) || compareKeys(a.id, b.id))
  const page = rest.slice(0, PAGE_SIZE)
  const entries = page.map(
    ({ id, key, startedAt }) =>
      `<Upload>${element('Key', keyAs(call, key))}${element('UploadId', id)}${element('Initiated', new Date(startedAt).toISOString())}</Upload>`,
  )
  return xmlResponse(
    'ListMultipartUploadsResult',
    element('IsTruncated', rest.length > page.length) +
      (query.has('encoding-type') ? element('EncodingType', 'url') : '') +
      entries.join(''),
  )
}

/** ListParts. */
export function listParts(parts: Part[], { query }: Call): Response {
  const marker = Number(query.get('part-number-marker'))
  const rest = parts.filter(({ number }) => number > marker).sort((a, b) => a.number - b.number)
  const page = rest.slice(0, PAGE_SIZE)
  const entries = page.map(
    ({ number, size, headers }) =>
      `<Part>${element('PartNumber', number)}${element('ETag', headers.etag ?? '')}${element('Size', size)}</Part>`,
  )
  const paging =
    element('IsTruncated', rest.length > page.length) +
    element('NextPartNumberMarker', page.at(-1)?.number ?? 0)
  return xmlResponse('ListPartsResult', paging + entries.join(''))
}
