import type { Bucket } from '@bucketdrop/presign'
import type { Disposition } from '@bucketdrop/signing-client'
import { contentDisposition } from '@bucketdrop/signing-client/internal'
import { uploadIdHeader } from '../store/store.ts'
import type { IncomingFile, ObjectSettings } from './file.ts'
import { AS_UTF8 } from './text-encoding.ts'

// Types that browsers show without running scripts. Any XML type can run them.
const PASSIVE_TYPE = /^(?!.*xml)((image|video|audio)\/.+|application\/(pdf|json)|text\/(plain|csv|markdown))$/
// What a browser would render as a page, or sniff into one, if the object were fetched without our link.
const ACTIVE_TYPE = /html|[/+]xml$|xsl|^multipart\/|unknown/

// Headers that the `object` hook may not set: the endpoint's own, and customer encryption keys, which the browser
// would see.
const RESERVED_HEADER =
  /^(content-(type|length|md5)|if-none-match|x-oss-forbid-overwrite)$|customer-key|bucketdrop-id/

/** What decides how an object is stored and served. */
export interface ServingRules {
  bucket: Bucket
  options: { allowInline?: readonly string[]; allowView?: unknown; publicUrl?: unknown }
}

function mayShowInline({ options }: ServingRules, type: string): boolean {
  return PASSIVE_TYPE.test(type) || Boolean(options.allowInline?.includes(type))
}

/** Converts the `object` hook's result to headers. */
export function hookHeaders(
  bucket: Bucket,
  settings: ObjectSettings | undefined,
): Record<string, string> | undefined {
  if (!settings) return undefined
  const headers: Record<string, string> = {}
  for (const [name, value] of Object.entries(settings.headers ?? {})) headers[name.toLowerCase()] = value
  for (const [name, value] of Object.entries(settings.metadata ?? {})) {
    const text = String(value).replace(/\p{Surrogate}/gu, '\ufffd')
    headers[`${bucket.facts.headerPrefix}meta-${name.toLowerCase()}`] = /^[ -~]*$/.test(text)
      ? text
      : encodeURIComponent(text)
  }
  const reserved = Object.keys(headers).find((name) => RESERVED_HEADER.test(name))
  if (reserved) throw new TypeError(`The object hook may not set ${reserved}. Remove it.`)
  return headers
}

/** The headers that an object is stored with. */
export function objectHeaders(
  rules: ServingRules,
  file: IncomingFile,
  fromHook?: Record<string, string>,
): Record<string, string> {
  const headers = { 'content-type': file.type, [uploadIdHeader(rules.bucket)]: file.id }
  if (ACTIVE_TYPE.test(file.type) && !mayShowInline(rules, file.type)) {
    headers['content-disposition'] = contentDisposition('attachment', file.name)
  } else if (rules.options.allowView || rules.options.publicUrl) {
    // A lasting URL can then be made from the key alone, and a CDN serves the name too.
    headers['content-disposition'] = contentDisposition(
      mayShowInline(rules, file.type) ? 'inline' : 'attachment',
      file.name,
    )
  }
  return fromHook ? { ...headers, ...fromHook } : headers
}

/** The query that makes a GET a download, or shows it in the browser where its type is safe for that. */
export function servingQuery(
  rules: ServingRules,
  { name, type, storedType }: { name: string; type: string; storedType: string },
  disposition: Disposition | undefined,
): Record<string, string | undefined> {
  const overridesType = rules.bucket.facts.responseContentType
  const inline = disposition === 'inline' && mayShowInline(rules, overridesType ? type : storedType)
  // `withTextEncoding` corrects this for text in another encoding.
  const servedType = type.startsWith('text/') ? type + AS_UTF8 : type
  return {
    'response-content-disposition': contentDisposition(inline ? 'inline' : 'attachment', name),
    'response-content-type': inline && overridesType ? servedType : undefined,
  }
}
