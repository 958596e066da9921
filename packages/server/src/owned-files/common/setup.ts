// Checks the options of `createUploads`, and turns each route into the options that the upload pipeline takes.

import type { EndpointOptions } from '../../config/options.ts'
import type { Services } from '../../config/services.ts'
import { fail, readSettings, wholeNumber } from '../../config/settings.ts'
import { type Connection, connectTo, isDatabase } from '../../database/connection.ts'
import { migrate } from '../../database/migrate.ts'
import { createServices } from '../../http/create-services.ts'
import { bucketWithOrigin } from '../../http/own-address.ts'
import { type Links, readLinkSettings } from '../../links/links.ts'
import { isReservedKey } from '../../objects/reserved-keys.ts'
import type { Send, StoreCall } from '../../store/call.ts'
import { isHosted } from '../../store/hosted-bucket.ts'
import { createSealer, type Sealer } from '../../tokens/seal.ts'
import { type RouteOptions, SHARED_OPTIONS, type UploadsOptions } from './options.ts'

export interface Route extends Pick<Services, 'options' | 'settings'> {
  name: string
  rules: RouteOptions
}

/** What `createUploads` sets up once. */
export interface Setup extends Services {
  given: UploadsOptions
  db: Connection
  call: StoreCall
  send?: Send
  sealer: Sealer
  links?: Links
  routes: Map<string, Route>
  prefix: string
  url: string
  /** What tickets and links are bound to. */
  endpointName: string
}

const OWN_OPTIONS = [
  'database',
  'url',
  'prefix',
  'authorize',
  'routes',
  'can',
  'quota',
  'rateLimit',
  'links',
  'onEvent',
]
const PIPELINE_RULES = [
  'accept',
  'maxSize',
  'meta',
  'copies',
  'checkContent',
  'beforeUpload',
  'object',
] as const
const OWN_RULES = ['visibleTo', 'library', 'requests', 'processing', 'onUploaded']

const pick = <From extends object, Name extends keyof From>(from: From, names: readonly Name[]) =>
  Object.fromEntries(names.map((name) => [name, from[name]])) as Pick<From, Name>

/** A misplaced `maxSize` or a misspelt `can` would otherwise remove a limit without a word. */
function refuseUnknown(given: object, known: readonly string[]): void {
  const unknown = Object.entries(given).find(
    ([name, value]) => value !== undefined && !known.includes(name),
  )?.[0]
  if (!unknown) return
  const isRule = [...PIPELINE_RULES, ...OWN_RULES].includes(unknown)
  fail(
    isRule
      ? `${unknown} belongs in a route, as in routes: { photo: { ${unknown} } }.`
      : `there is no option ${unknown} here. The options are ${known.join(', ')}.`,
  )
}

/** The checks that both constructors share name the other one. */
function naming<Result>(place: string, check: () => Result): Result {
  try {
    return check()
  } catch (error) {
    if (error instanceof TypeError)
      error.message = error.message.replace(/^createSignerEndpoint:/, `${place}:`)
    throw error
  }
}

function checkOptions(given: UploadsOptions, prefix: string): void {
  refuseUnknown(given, [...OWN_OPTIONS, ...SHARED_OPTIONS])
  const { can, onEvent, quota, rateLimit, links } = given
  if (
    typeof prefix !== 'string' ||
    !/^((?!\.\.?\/)[\w.=-]{1,100}\/){0,5}$/.test(prefix) ||
    isReservedKey(prefix)
  )
    fail(
      'prefix must be a folder that ends in a slash, such as "app/". Use letters, digits, "-", "_" and ".".',
    )
  const isAdmin = typeof links === 'object' ? links.isAdmin : undefined
  for (const [name, hook] of Object.entries({ can, onEvent, 'links.isAdmin': isAdmin }))
    if (hook !== undefined && typeof hook !== 'function') fail(`${name} must be a function.`)
  if (quota !== undefined && typeof quota !== 'function' && !(typeof quota === 'number' && quota >= 0))
    fail('quota must be a number of bytes, or a function that returns one for an owner.')
  if (rateLimit !== undefined) {
    wholeNumber('rateLimit.files', rateLimit?.files, 1, 1e9)
    wholeNumber('rateLimit.seconds', rateLimit.seconds, 1, 1e8)
  }
}

function readRoute(base: EndpointOptions, prefix: string, name: string, rules: RouteOptions): Route {
  if (!/^[\w.-]{1,64}$/.test(name)) fail('a name may have up to 64 letters, digits, "-", "_" and ".".')
  if (typeof rules !== 'object' || !rules) fail('it must be an object, such as {} or { maxSize }.')
  refuseUnknown(rules, [...PIPELINE_RULES, ...OWN_RULES])
  const { visibleTo = 'everyone', requests, onUploaded, processing } = rules
  if (visibleTo !== 'everyone' && typeof visibleTo !== 'function')
    fail("visibleTo must be 'everyone' or a function. Leave it out to show files to their owner only.")
  if (requests && !base.links) fail('requests needs the option links: true.')
  const options = {
    ...base,
    ...pick(rules, PIPELINE_RULES),
    // The name stays out of the key, so that renaming and erasing change only the row.
    key: (file) => prefix + file.id + (/\.[a-z\d]{1,10}$/i.exec(file.name)?.[0] ?? ''),
  } as EndpointOptions
  const settings = readSettings(options)
  // A file's URL shows whatever is at its key, so no upload URL may store other bytes there.
  settings.needsChecksum = true
  settings.isContentChecked ||= Boolean(onUploaded || processing)
  return { name, rules, options, settings }
}

/** The local bucket's own database is migrated on first use, so that a new app has nothing to call. */
function connect({ database, bucket }: UploadsOptions): Connection {
  if (isDatabase(database)) return connectTo(database)
  const local = database === undefined && isHosted(bucket) && bucket.hosted.database
  if (!local) fail('database must come from "@bucketdrop/server/database", as in database: postgres(pool).')
  const db = connectTo(local)
  const orMigrate = <Result>(run: () => Promise<Result>): Promise<Result> =>
    run().catch((error) => (error.lacksTables ? migrate(db).then(run) : Promise.reject(error)))
  return { query: (one) => orMigrate(() => db.query(one)), batch: (all) => orMigrate(() => db.batch(all)) }
}

export function setUp(given: UploadsOptions): Setup {
  const {
    url = '/api/uploads',
    prefix = 'uploads/',
    routes = { default: {} },
    authorize,
    links,
  } = given ?? {}
  const endpointName = `uploads ${prefix}`
  const options = {
    ...pick(given ?? {}, SHARED_OPTIONS),
    name: endpointName,
    url,
    authorize,
    links,
  } as EndpointOptions
  const shared = naming('createUploads', () => {
    const { services, ...bucket } = createServices(options, prefix)
    checkOptions(given, prefix)
    if (!Object.keys(routes ?? {}).length) fail('routes must have at least one route, as in { photo: {} }.')
    return { ...services, ...bucket, db: connect(given), links: readLinkSettings(options, services.settings) }
  })
  const read = Object.entries(routes).map(([name, rules]) =>
    naming(`createUploads, route "${name}"`, () => readRoute(options, prefix, name, rules)),
  )
  const sealer = createSealer(shared.settings)
  return {
    ...shared,
    bucket: bucketWithOrigin(options),
    given,
    sealer,
    routes: new Map(read.map((route) => [route.name, route])),
    prefix,
    url,
    endpointName,
  }
}

/** Without a name, it is the only route, if there is only one. */
export const findRoute = ({ routes }: Setup, name: string | null | undefined): Route | undefined =>
  typeof name === 'string' ? routes.get(name) : routes.size === 1 ? [...routes.values()][0] : undefined

export const routeNames = ({ routes }: Setup): string => [...routes.keys()].join(', ')

/** For the app's own code. */
export function routeNamed(setup: Setup, method: string, name: string | undefined): Route {
  const route = findRoute(setup, name)
  if (route) return route
  throw new TypeError(`${method}: route must be one of ${routeNames(setup)}.`)
}
