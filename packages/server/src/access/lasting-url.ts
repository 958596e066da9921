/**
 * A lasting URL is `<endpoint>?file=<key>&token=<signature>`. Only confirmed uploads and the app's own code
 * get one, so the token proves that the object was not just put in the bucket by somebody. `allowView`
 * decides who may open it. A small copy's URL adds `&copy=<signature>`, which proves the same for the copy.
 */

import { nameFromDisposition, OCTET_STREAM } from '@bucketdrop/signing-client/internal'
import { hashOf } from '../common/ids.ts'
import type { EndpointOptions } from '../config/options.ts'
import { canNameCopies, copyKey } from '../objects/copy-keys.ts'
import { typeOf } from '../objects/file-types.ts'
import type { LastingUrls, ViewedFile } from '../objects/lasting-urls.ts'
import { cleanName } from '../objects/names.ts'
import { pathOf } from '../protocol/endpoint-path.ts'
import type { ObjectInfo } from '../store/look-up.ts'
import type { Sealer } from '../tokens/seal.ts'
import { UNKNOWN_ADDRESS } from './known-address.ts'

// The digit is the format's version. Apps store these URLs, so every later release must open them.
const TOKEN = 'u1'
const COPY = 'c1'
export const COPY_PARAMETER = 'copy'
export const FILE_PARAMETER = 'file'
export const TOKEN_PARAMETER = 'token'

/** Where the endpoint is, as far as that is known. */
export interface EndpointAddress {
  /** What its URLs start with. */
  base: string
  /** The path at which it is called, which a proxy may have changed. */
  path: string
}

/**
 * Identifies the upload that wrote the object. Objects that the app writes itself have no upload id and share
 * one version, so their URL shows the latest content.
 */
export const versionOf = async ({ uploadId, etag, type }: ObjectInfo): Promise<string> =>
  (await hashOf(`${uploadId} ${type === OCTET_STREAM ? etag : ''}`)).slice(0, 16)

/** The name that an object was uploaded under, where it was stored with one. */
export const nameOfObject = (key: string, object: ObjectInfo | undefined): string =>
  cleanName((object && nameFromDisposition(object.disposition)) || key)

/** Also encodes the marks that would end a URL in Markdown, CSS or an attribute. */
const encode = (text: string): string =>
  encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)

/**
 * `publicUrl` is called with the original's key, so that a file's copies get the same base address as the
 * file.
 */
function publicUrlOf({ publicUrl }: EndpointOptions, original: string, key = original): string | undefined {
  const base = typeof publicUrl === 'function' ? publicUrl(original) : publicUrl
  return base ? `${base.replace(/\/$/, '')}/${key.split('/').map(encode).join('/')}` : undefined
}

export function createLastingUrls(
  options: EndpointOptions,
  sealer: Sealer,
  addressOf: () => EndpointAddress | undefined,
): LastingUrls {
  const { allowView, bucket, name: endpoint, url } = options
  const givenPath = url && pathOf(new URL(url, 'http://host').href)
  const holderOf = (name: string, key: string): string => JSON.stringify([bucket.name, name, key])
  const defaultsOf = (key: string) => ({ name: cleanName(key), type: typeOf({ name: key, type: '' }) })

  /** An upload link stores every file under one type, and may be used again after a delete. */
  const mayBeReplaced = (key: string, { uploadId, type }: ObjectInfo): boolean =>
    type === OCTET_STREAM || (Boolean(options.key) && !(uploadId && key.includes(uploadId)))

  return {
    needsLookUp: (key, type) =>
      Boolean(allowView) &&
      !publicUrlOf(options, key) &&
      (Boolean(options.key) ||
        type === OCTET_STREAM ||
        key.endsWith('/file') ||
        !bucket.facts.responseContentType),

    async make({ key, name, type }, object) {
      const direct = publicUrlOf(options, key)
      if (direct || !allowView) return direct
      const address = url && givenPath ? { base: url, path: givenPath } : addressOf()
      if (!address) throw new TypeError(`A file's url leads to ${UNKNOWN_ADDRESS}`)
      const defaults = defaultsOf(key)
      // This store ignores `response-content-type` and serves the stored type, whatever type the app gave.
      const served = object && !bucket.facts.responseContentType ? object.type : type
      const token = await sealer.seal(TOKEN, holderOf(endpoint ?? address.path, key), {
        name: name === defaults.name ? undefined : name,
        type: served === defaults.type ? undefined : served,
        version: object && mayBeReplaced(key, object) ? await versionOf(object) : undefined,
      })
      return `${address.base}?${FILE_PARAMETER}=${encode(key)}&${TOKEN_PARAMETER}=${token}`
    },

    async withCopyUrls(file, uploadId) {
      const { key, url, copies } = file
      if (!url || !copies) return file
      const token = new URL(url, 'http://host').searchParams.get(TOKEN_PARAMETER)
      if (!token && !canNameCopies({ key, uploadId })) return file
      const urlOf = async (width: number) =>
        token
          ? `${url}&${COPY_PARAMETER}=${await sealer.seal(COPY, token, { width })}`
          : publicUrlOf(options, key, copyKey(bucket, { key, uploadId }, width))
      return {
        ...file,
        copies: await Promise.all(copies.map(async ({ width }) => ({ width, url: await urlOf(width) }))),
      }
    },

    openCopy: async (token, seal) => (await sealer.open<{ width: number }>(COPY, token, seal))?.width,

    async open(endpointName, key, token) {
      for (const name of new Set([endpointName, endpoint ?? givenPath ?? endpointName])) {
        const sealed = await sealer.open<Partial<ViewedFile>>(TOKEN, holderOf(name, key), token)
        if (sealed) return { ...defaultsOf(key), ...sealed, key }
      }
      return undefined
    },
  }
}
