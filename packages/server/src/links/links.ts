import { LINK_PARAMETER } from '@bucketdrop/signing-client/internal'
import type { LinkOptions, PageLocale } from '../config/link-options.ts'
import type { EndpointOptions } from '../config/options.ts'
import { fail, type Settings, wholeNumber } from '../config/settings.ts'
import { createSealer, type Sealer } from '../tokens/seal.ts'
import { checkBrand } from './intro.ts'

/** The `links` option, checked and with its defaults. */
export interface Links extends LinkOptions {
  maxExpiresIn: number
  sealer: Sealer
  /** Relative to the endpoint, unless its address was given. */
  urlOf(id: string): string
}

const YEAR = 365 * 86_400

function isLocale(locale: PageLocale): boolean {
  try {
    return Boolean(new Intl.Locale(locale.code) && locale.messages)
  } catch {
    return false
  }
}

function checkOptions({
  store,
  url,
  locales = [],
  loadUser,
  requestPage,
  allow,
  onEvent,
  sender,
  brand,
}: LinkOptions): void {
  checkBrand(brand)
  for (const method of ['get', 'create', 'delete', 'list'] as const)
    if (store && typeof store[method] !== 'function') fail(`links.store needs a ${method} method.`)
  if (url !== undefined && !(/^https?:\/\/[^?#]+$/i.test(url) && URL.canParse(url)))
    fail(
      'links.url must be the whole address of the endpoint, with no query, as in "https://app.example/api/uploads".',
    )
  for (const [name, hook] of Object.entries({ loadUser, requestPage, allow, onEvent, sender }))
    if (hook !== undefined && typeof hook !== 'function') fail(`links.${name} must be a function.`)
  if (!Array.isArray(locales) || !locales.every(isLocale))
    fail('links.locales must list { code, messages }, as those from "@bucketdrop/react/locales" are.')
}

export function readLinkSettings(options: EndpointOptions, settings: Settings): Links | undefined {
  if (!options.links) return undefined
  const given = options.links === true ? {} : options.links
  const linkOptions = { ...given, url: given.url ?? (options.url?.startsWith('/') ? undefined : options.url) }
  checkOptions(linkOptions)
  const maxExpiresIn = linkOptions.maxExpiresIn ?? options.maxLinkExpiresIn ?? YEAR
  return {
    ...linkOptions,
    maxExpiresIn: wholeNumber('links.maxExpiresIn', maxExpiresIn, 1, 100 * YEAR),
    sealer: createSealer(settings),
    urlOf: (id) => `${linkOptions.url ?? ''}?${LINK_PARAMETER}=${id}`,
  }
}
