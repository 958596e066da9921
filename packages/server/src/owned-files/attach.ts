import { BucketdropError } from '@bucketdrop/signing-client'
import type { Database } from '../common/database.ts'
import { mapInParallel } from '../common/parallel.ts'
import { attachedTo, replaceAttachments } from '../database/attachments.ts'
import { type Connection, connectTo, isDatabase } from '../database/connection.ts'
import type { FileRow } from '../database/file-row.ts'
import { findFiles } from '../database/find-files.ts'
import { Refusal } from '../protocol/errors.ts'
import { checkUser, demand, may, nameIn } from './common/access.ts'
import type { UploadsUser } from './common/options.ts'
import { ID_PARAMETER, idIn, isStored, type OwnedFile, toOwnedFile } from './common/owned-file.ts'
import { routeNamed, type Setup } from './common/setup.ts'

/** The options of `uploads.attach`. */
export interface AttachOptions<User extends UploadsUser = UploadsUser, RouteName extends string = string> {
  /** Who is saving the record, as `authorize` returns them. It is needed unless the list is empty. */
  user?: User
  /** Refuses a file that came through another route, and so may have passed other rules. */
  route?: RouteName
  /** Your open transaction, such as `postgres(client)`. The change is then kept or undone with it. */
  database?: Database
}

const MAX_FILES = 10_000
const ID_IN_TEXT = new RegExp(`\\?${ID_PARAMETER}=([\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12})`, 'g')

const fileIsGone = (): BucketdropError =>
  new BucketdropError('not_found', 'One of the files no longer exists. Remove it, and upload it again.')

function connectionFor(setup: Setup, { database }: AttachOptions): Connection {
  if (database === undefined) return setup.db
  if (isDatabase(database)) return connectTo(database, { joins: true })
  throw new TypeError(
    'attach: database must come from "@bucketdrop/server/database", as in postgres(client).',
  )
}

async function replace(setup: Setup, db: Connection, record: string, rows: FileRow[]): Promise<OwnedFile[]> {
  if (
    !(await replaceAttachments(
      db,
      record,
      rows.map(({ id }) => id),
    ))
  )
    throw fileIsGone()
  return rows.map((row) =>
    toAttached(setup, { ...row, records: [...new Set([...row.records, record])].sort() }),
  )
}

/** Taking such a file off a form must not delete it, because the form may never be saved. */
const toAttached = ({ url }: Setup, row: FileRow): OwnedFile => ({
  ...toOwnedFile(url, row),
  deletable: false,
})

export async function attach(
  setup: Setup,
  given: string,
  files: unknown,
  options: AttachOptions = {},
): Promise<OwnedFile[]> {
  const record = nameIn(given, 'attach: the record')
  const { user } = options
  const route = options.route === undefined ? undefined : routeNamed(setup, 'attach', options.route).name
  // A field that was left out by mistake must not empty the record.
  if (files === undefined)
    throw new TypeError("attach takes the files second, as in form.getAll('photos'). Pass [] for none.")
  // `form.get` gives null for a field without a file, and a hidden input gives an empty string.
  const ids = [
    ...new Set(
      [files]
        .flat()
        .filter((file) => file !== null && file !== '')
        .map(idIn),
    ),
  ]
  if (ids.length > MAX_FILES)
    throw new BucketdropError('too_many_files', `A record can have at most ${MAX_FILES} files.`, {
      limit: MAX_FILES,
    })
  const db = connectionFor(setup, options)
  if (!ids.length) return replace(setup, db, record, [])

  checkUser(user, 'attach')
  const found = await findFiles(db, ids)
  const rows = await mapInParallel(ids, async (id) => {
    const row = found.get(id)
    if (!row || (row.state !== 'rejected' && !isStored(row))) throw fileIsGone()
    await demand(setup, user, 'attach', row).catch((error) =>
      Promise.reject(error instanceof Refusal ? new BucketdropError('refused', error.message) : error),
    )
    if (row.state === 'rejected')
      throw new BucketdropError('refused', `${row.name} was rejected: ${row.reason}`)
    if (route !== undefined && row.route !== route)
      throw new BucketdropError(
        'forbidden',
        `${row.name} was uploaded for something else. Upload it here again.`,
      )
    return row
  })
  return replace(setup, db, record, rows)
}

/**
 * A text may quote any URL, so a file that cannot be attached is left out and not refused. One that the record has
 * already stays, so that an editor who may not attach it does not lose it.
 */
export async function attachFromText(
  setup: Setup,
  given: string,
  text: string,
  options: AttachOptions,
): Promise<OwnedFile[]> {
  const record = nameIn(given, 'attachFromText: the record')
  if (typeof text !== 'string')
    throw new TypeError('attachFromText takes the HTML, Markdown or JSON second, as a string.')
  const { user } = options ?? {}
  checkUser(user, 'attachFromText')
  const route =
    options.route === undefined ? undefined : routeNamed(setup, 'attachFromText', options.route).name
  const ids = [...new Set([...text.matchAll(ID_IN_TEXT)].map((match) => match[1]))].slice(0, MAX_FILES)
  const db = connectionFor(setup, options)
  const found = await findFiles(db, ids)
  const rows = await mapInParallel(ids, async (id) => {
    const row = found.get(id)
    if (!isStored(row)) return []
    const isAllowed =
      row.records.includes(record) ||
      ((route ?? row.route) === row.route && (await may(setup, user, 'attach', row)))
    return isAllowed ? row : []
  })
  return replace(setup, db, record, rows.flat())
}

export async function attached(setup: Setup, records: readonly string[]): Promise<OwnedFile[][]> {
  const lists = await attachedTo(
    setup.db,
    records.map((record) => nameIn(record, 'attached: the record')),
  )
  return lists.map((rows) => rows.map((row) => toAttached(setup, row)))
}
