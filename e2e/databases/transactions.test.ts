// `attach` as a part of the app's own transaction.
import { DatabaseSync } from 'node:sqlite'
import { postgres, sqlite } from '@bucketdrop/server/database'
import { startMockServer } from '@bucketdrop/testing/node'
import { PGlite } from '@electric-sql/pglite'
import BetterSqlite from 'better-sqlite3'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { codeOf } from '../../packages/server/src/test-support/link-client.ts'
import { namesOf, setUpUploads } from '../../packages/server/src/test-support/uploads/client.ts'
import { newDatabase, poolAt } from './support/postgres.ts'

// It holds up the process while it starts, for longer than the bucket keeps an idle connection.
const pglite = await PGlite.create()
const mock = await startMockServer()
afterAll(() => mock.close())

async function between(run, work) {
  await run('BEGIN')
  await work().then(
    () => run('COMMIT'),
    (error) => run('ROLLBACK').then(() => Promise.reject(error)),
  )
}

function onPool(url) {
  const pool = poolAt(url)
  async function transaction(work) {
    const client = await pool.connect()
    await between(
      (text) => client.query(text),
      () => work(postgres(client)),
    ).finally(() => client.release())
  }
  return { database: postgres(pool), transaction, isConcurrent: true }
}

const onSqlite = (connection) => ({
  database: sqlite(connection),
  transaction: (work) =>
    between(
      async (text) => connection.exec(text),
      () => work(sqlite(connection)),
    ),
})

const DRIVERS = {
  'a pg client': async () => onPool(await newDatabase()),
  'a pg client behind pgbouncer': async () => onPool(await newDatabase('pooler')),
  PGlite() {
    return {
      database: postgres(pglite),
      transaction: (work) => pglite.transaction((inside) => work(postgres(inside))),
    }
  },
  'node:sqlite': () => onSqlite(new DatabaseSync(':memory:')),
  'better-sqlite3': () => onSqlite(new BetterSqlite(':memory:')),
}

describe.each(Object.keys(DRIVERS))('%s', (name) => {
  let driver = {}
  const run = (database, text) => database.query({ text, values: [] })
  beforeAll(async () => {
    driver = await DRIVERS[name]()
    await setUpUploads({ bucket: mock.bucket, ...driver }).uploads.migrate()
    await run(driver.database, 'CREATE TABLE notes (id text)')
  })

  async function setUp() {
    const app = setUpUploads({ bucket: mock.bucket, ...driver })
    const { uploads, ann, users } = app
    const [old, fresh] = [
      await ann.upload('old', { name: 'old' }),
      await ann.upload('fresh', { name: 'fresh' }),
    ]
    const note = app.record('note')
    await uploads.attach(note, [old], { user: users.ann })
    return {
      ...app,
      old,
      fresh,
      addNote: (database) => run(database, `INSERT INTO notes VALUES ('${note}')`),
      attach: (database, files) => uploads.attach(note, files, { user: users.ann, database }),
      saved: async () => [
        (await run(driver.database, `SELECT id FROM notes WHERE id = '${note}'`)).length,
        ...namesOf(await uploads.attached(note)),
      ],
    }
  }

  test('a rollback undoes it, and a commit keeps it', async () => {
    const { fresh, addNote, attach, saved } = await setUp()
    const save = (database) => addNote(database).then(() => attach(database, [fresh]))
    await expect(
      driver.transaction((database) => save(database).then(() => Promise.reject(new Error('Undo.')))),
    ).rejects.toThrow('Undo.')
    expect(await saved()).toEqual([0, 'old'])
    await driver.transaction(save)
    expect(await saved()).toEqual([1, 'fresh'])
  })

  test('a refusal leaves the transaction usable', async () => {
    const { eve, ann, fresh, addNote, attach, saved } = await setUp()
    const [foreign, deleted] = [await eve.upload('x'), await ann.upload('x')]
    await ann.delete(deleted)
    await driver.transaction(async (database) => {
      for (const [file, code] of [
        [foreign, 'forbidden'],
        [deleted, 'not_found'],
        ['\0', 'not_found'],
      ])
        expect(await codeOf(attach(database, [fresh, file]))).toBe(code)
      await addNote(database)
    })
    expect(await saved()).toEqual([1, 'old'])
  })

  test.each([
    ['commits', 'fresh'],
    ['rolls back', 'old'],
  ])('a sweep while it is open loses nothing when it %s', async (ending, kept) => {
    const app = await setUp()
    const { uploads, ann, attach, saved, show, acme } = app
    const [unused, { ticket }] = [await ann.upload('unused'), await ann.send('late')]
    let others = Promise.resolve()
    await codeOf(
      driver.transaction(async (database) => {
        await attach(database, [app.fresh])
        others = uploads.sweep({ olderThan: 0 })
        // With one connection, the sweep must wait. A round trip to the bucket gives it the time not to.
        if (driver.isConcurrent) expect(await others).toMatchObject({ deleted: 1, aborted: 1 })
        else await app.keys()
        if (ending === 'rolls back') throw new Error('Undo.')
      }),
    )
    await others
    expect([await saved(), await show(app[kept].url, 'ann')]).toEqual([[0, kept], kept])
    expect([await uploads.get(unused.id), await codeOf(ann.confirm(ticket))]).toEqual([null, 'upload_gone'])
    for (const file of (await uploads.list({ owner: acme })).files)
      expect(await show(file.url, 'ann')).toBe(file.name)
  })
})

test('on SQLite, a write inside the transaction that does not join it says how to', async () => {
  const { database, transaction } = onSqlite(new DatabaseSync(':memory:'))
  const { uploads, ann, show } = setUpUploads({ bucket: mock.bucket, database })
  await uploads.migrate()
  const file = await ann.upload('one')
  await expect(transaction(async () => uploads.delete((await uploads.get(file.id)).id))).rejects.toThrow(
    'pass it the option database',
  )
  expect(await show(file.url, 'ann')).toBe('one')
})

test('an object with only query is refused outside a transaction', async () => {
  const pool = poolAt(await newDatabase())
  const { uploads } = setUpUploads({ bucket: mock.bucket, database: postgres(pool) })
  await uploads.migrate()
  const database = postgres({ query: (text, values) => pool.query(text, values) })
  await expect(uploads.attach('note', [], { database })).rejects.toThrow('works only inside a transaction')
})
