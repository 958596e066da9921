import type { Brand, LinkSettings, RequestSettings } from '@bucketdrop/signing-client'
import type { Message } from '@bucketdrop/signing-client/internal'
import type { RecordStore } from './record-store.ts'

type Awaitable<T> = T | Promise<T>
type HasId = { id: string | number }

/** A language for the pages of links. You can pass a locale from `@bucketdrop/react/locales`. */
export interface PageLocale {
  /** The language tag, such as `de` or `pt-BR`. */
  code: string
  /** The direction of writing. Defaults to `ltr`. */
  dir?: 'ltr' | 'rtl'
  /** The translated strings. Any that is missing is shown in English. */
  messages: Partial<Record<string, Message>>
}

/** One of a link's files. */
export interface FileInLink {
  /** The file's path in the bucket. */
  key: string
  /** The file name that the receiver sees. */
  name: string
  /** The size in bytes. */
  size: number
  /** The media type, such as `image/png`. */
  type: string
}

/** A managed link, as your server sees it. */
export interface LinkDetails<User extends HasId = HasId> {
  /** The link's id, for `revokeLink`. Anybody who knows it can open the link. */
  id: string
  /** The link's URL. It includes a host only if the endpoint knows its own, for example from the `url` option. */
  url: string
  /** A `download` link shares files. A `request` link asks somebody to upload files. */
  kind: 'download' | 'request'
  /** When the link stops working. */
  expiresAt: Date
  /** The shared files. Empty for a request. */
  files: FileInLink[]
  /** Whether the receiver must enter a password. */
  hasPassword: boolean
  /** The link's `maxDownloads`, or the request's `maxFiles`. */
  limit?: number
  /** The user who created the link. */
  maker: Pick<User, 'id'>
}

export type LinkEventDetails =
  { type: 'created' | 'wrong_password' | 'revoked' } | { type: 'downloaded' | 'received'; file: FileInLink }

/**
 * What `links.onEvent` receives. `type` says what happened. `downloaded` and `received` events also have a
 * `file`.
 */
export type LinkEvent<User extends HasId = HasId> = LinkEventDetails & {
  /** The link that the event is about. */
  link: Omit<LinkDetails, 'maker'>
  /** The user who created the link. */
  maker: Pick<User, 'id'>
  /**
   * The HTTP request that caused the event. Its body has been read. Undefined if your own code revoked the
   * link.
   */
  request?: Request
}

/** The link that a user wants to create, as `links.allow` receives it. */
export interface ProposedLink extends LinkSettings, RequestSettings {
  /** A `download` link has the fields of `LinkSettings`. A `request` link has those of `RequestSettings`. */
  readonly kind: 'download' | 'request'
  /** True for a plain presigned URL, which has only a lifetime and cannot be revoked. */
  readonly presigned: boolean
  /** The files to share. Empty for a request. */
  readonly files: readonly FileInLink[]
}

// biome-ignore lint/suspicious/noConfusingVoidType: a hook that only throws has no return statement
type AllowResult = boolean | void | Partial<LinkSettings & RequestSettings>

/** Settings for managed links and file requests. Pass them as the endpoint's `links` option. */
export interface LinkOptions<User extends HasId = HasId> {
  /**
   * Where links and quota records are kept, such as your database. Defaults to the bucket, under
   * `.bucketdrop/links/`.
   */
  store?: RecordStore
  /**
   * The endpoint's full public address, which links start with. Defaults to the endpoint's `url` option, or
   * else to the address at which the link's creator called the endpoint.
   */
  url?: string
  /**
   * The longest lifetime of a managed link, in seconds. Defaults to `maxLinkExpiresIn` if you set that, or
   * else one year.
   */
  maxExpiresIn?: number
  /**
   * Loads a link's creator each time that the link is used. Return null to close the links of a user who has
   * lost access.
   */
  loadUser?(id: User['id']): Awaitable<User | null | undefined>
  /**
   * Called before any link is created. Return false or throw a `Refusal` to refuse it. To change it, return
   * the settings to replace.
   *
   * @example
   * createSignerEndpoint({
   *   bucket,
   *   authorize,
   *   links: {
   *     allow: ({ expiresIn }, user) => user.plan === 'pro' || { expiresIn: Math.min(expiresIn, 86_400) },
   *   },
   * })
   */
  allow?(settings: ProposedLink, user: User): Awaitable<AllowResult>
  /**
   * Called when a managed link is created, used or revoked. The response waits for it for one second at most.
   * Its errors are passed to `onError`.
   */
  onEvent?(event: LinkEvent<User>): unknown
  /**
   * Returns the name that a link's page shows as the sender. It is called when the link is created. Defaults
   * to no name.
   */
  sender?(user: User): Awaitable<string | null | undefined>
  /** Your app's name, logo and colour, for the pages of links and requests. */
  brand?: Brand
  /** Languages for the receiver's page, which follows the browser's language. English is always included. */
  locales?: readonly PageLocale[]
  /**
   * Redirects somebody who opens a file request to your own upload page. Return that page's address, and pass
   * `url` to `linkSigner` there. By default the endpoint serves an upload page.
   */
  requestPage?(url: string): Awaitable<string | URL>
}
