// The manual's recipes for Drizzle and Prisma, as they are written there.
import { execFile } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { postgres } from '@bucketdrop/server/database'
import { startMockServer } from '@bucketdrop/testing/node'
import { PrismaPg } from '@prisma/adapter-pg'
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils'
import * as engine from '@prisma/schema-engine-wasm/schema_engine_bg'
import { drizzle } from 'drizzle-orm/node-postgres'
import { afterAll, expect, test } from 'vitest'
import { codeOf } from '../../packages/server/src/test-support/link-client.ts'
import { namesOf, setUpUploads } from '../../packages/server/src/test-support/uploads/client.ts'
import { sample } from '../support/samples.ts'
import { newDatabase, poolAt } from './support/postgres.ts'

const E2E = join(import.meta.dirname, '..')
const FOLDER = join(E2E, '.samples/databases')
const PRISMA_SCHEMA = `datasource db {
  provider = "postgresql"
}
generator client {
  provider = "prisma-client"
  output = "client"
}
model notes {
  id String @id
}`
const FILES = {
  'schema.prisma': PRISMA_SCHEMA,
  'schema.js': `import { pgTable, text } from 'drizzle-orm/pg-core'
    export const notes = pgTable('notes', { id: text().primaryKey() })`,
  'unfiltered.config.js': sample('drizzle.config.js').replace(/ *tablesFilter.*/, ''),
  'no-engine': '',
}
mkdirSync(FOLDER, { recursive: true })
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(FOLDER, name), text, { mode: 0o755 })
for (const name of ['drizzle.config.js', 'prisma.config.js', 'in-drizzle.ts', 'in-prisma.ts'])
  writeFileSync(join(FOLDER, name), sample(name))

const mock = await startMockServer()
afterAll(async () => {
  await mock.close()
  rmSync(FOLDER, { recursive: true })
})

// Prisma's schema engine, started by hand because Vitest cannot import WebAssembly as a module.
const require = createRequire(import.meta.url)
const wasm = readFileSync(require.resolve('@prisma/schema-engine-wasm').replace(/\.js$/, '_bg.wasm'))
const { instance } = await WebAssembly.instantiate(wasm, { './schema_engine_bg.js': engine })
engine.__wbg_set_wasm(instance.exports)
instance.exports.__wbindgen_start()

const run = (url, program, ...args) =>
  promisify(execFile)(process.execPath, [join(E2E, 'node_modules', program), ...args], {
    cwd: FOLDER,
    env: {
      ...process.env,
      DATABASE_URL: url,
      // Prisma would report its use, and download an engine that `generate` does not need.
      CHECKPOINT_DISABLE: '1',
      PRISMA_SCHEMA_ENGINE_BINARY: join(FOLDER, 'no-engine'),
    },
  })

/** A database with our tables and a saved file, and the app's one table. */
async function setUp() {
  const url = await newDatabase()
  const pool = poolAt(url)
  const app = setUpUploads({ bucket: mock.bucket, database: postgres(pool) })
  await app.uploads.migrate()
  await pool.query('CREATE TABLE notes (id text PRIMARY KEY, outdated text)')
  await app.uploads.attach('note', [await app.ann.upload('old', { name: 'old' })], { user: app.users.ann })
  const namesIn = async (text) => (await pool.query(text)).rows.map(({ name }) => name).sort()
  return {
    ...app,
    url,
    pool,
    ourIndexes: () => namesIn("SELECT indexname AS name FROM pg_indexes WHERE tablename LIKE 'bucketdrop%'"),
    columns: () =>
      namesIn("SELECT column_name AS name FROM information_schema.columns WHERE table_name = 'notes'"),
  }
}

/** The engine reads PostgreSQL's catalogue, and Prisma's adapter does not know the type "char" that is used there. */
function readingCharAsText(pool) {
  const [CHAR, TEXT] = [18, 25]
  const query = pool.query.bind(pool)
  pool.query = async (...given) => {
    const result = await query(...given)
    for (const field of result.fields ?? []) if (field.dataTypeID === CHAR) field.dataTypeID = TEXT
    return result
  }
  return pool
}

async function pushWithPrismaEngine(url, hasRecipe) {
  const { default: config } = await import(join(FOLDER, 'prisma.config.js'))
  const schemaEngine = await engine.SchemaEngine.new(
    { datamodels: [['schema.prisma', PRISMA_SCHEMA]] },
    () => {},
    bindMigrationAwareSqlAdapterFactory(new PrismaPg(readingCharAsText(poolAt(url)))),
  )
  await schemaEngine.schemaPush({
    force: true,
    schema: { files: [{ path: 'schema.prisma', content: PRISMA_SCHEMA }] },
    filters: { externalTables: hasRecipe ? config.tables.external : [], externalEnums: [] },
  })
}

const pushWithDrizzle = (url, hasRecipe) =>
  run(
    url,
    'drizzle-kit/bin.cjs',
    'push',
    '--force',
    `--config=${hasRecipe ? 'drizzle' : 'unfiltered'}.config.js`,
  )

test.each([
  ['Drizzle', pushWithDrizzle],
  ['Prisma', pushWithPrismaEngine],
])("%s's push leaves our tables with the recipe, and drops them without it", async (_, push) => {
  const { uploads, url, ourIndexes, columns } = await setUp()
  const before = await ourIndexes()
  await push(url, true)
  expect([await columns(), await ourIndexes(), namesOf(await uploads.attached('note'))]).toEqual([
    ['id'],
    before,
    ['old'],
  ])
  await push(url, false)
  await expect(uploads.attached('note')).rejects.toThrow('uploads.migrate()')
})

async function drizzleTransaction({ pool }) {
  const { inDrizzle } = await import(join(FOLDER, 'in-drizzle.ts'))
  return (work) => drizzle(pool).transaction((tx) => work(inDrizzle(tx), (text) => tx.execute(text)))
}

async function prismaTransaction({ pool, url }) {
  await run(url, 'prisma/build/index.js', 'generate')
  const { PrismaClient } = await import(join(FOLDER, 'client/client.ts'))
  const { inPrisma } = await import(join(FOLDER, 'in-prisma.ts'))
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) })
  return (work) =>
    prisma.$transaction((tx) => work(inPrisma(tx), (text) => tx.$executeRawUnsafe(text)), {
      maxWait: 60_000,
      timeout: 60_000,
    })
}

test.each([
  ['Drizzle', drizzleTransaction],
  ['Prisma', prismaTransaction],
])("attach joins %s's transaction", async (_, open) => {
  const app = await setUp()
  const { uploads, ann, eve, users, pool } = app
  const transaction = await open(app)
  const [fresh, foreign] = [await ann.upload('x', { name: "it's $1" }), await eve.upload('x')]
  const saved = async () => [
    (await pool.query('SELECT id FROM notes')).rowCount,
    ...namesOf(await uploads.attached('note')),
  ]
  async function save(database, execute) {
    const attach = (record, files) => uploads.attach(record, files, { user: users.ann, database })
    expect(await codeOf(attach('note', [foreign]))).toBe('forbidden')
    await execute("INSERT INTO notes VALUES ('one')")
    await attach("'; $1 --", [fresh])
    expect(await attach('note', [fresh])).toMatchObject([{ size: 1, records: ["'; $1 --", 'note'] }])
  }
  await expect(
    transaction((...tools) => save(...tools).then(() => Promise.reject(new Error('Undo.')))),
  ).rejects.toThrow('Undo.')
  expect(await saved()).toEqual([0, 'old'])
  await transaction(save)
  expect(await saved()).toEqual([1, "it's $1"])

  await pool.query('DROP TABLE bucketdrop_attachments')
  await expect(transaction((database) => uploads.attach('note', [], { database }))).rejects.toThrow(
    'uploads.migrate()',
  )
})
