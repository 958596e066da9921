import { createHash } from 'node:crypto'
import { mkdirSync } from 'node:fs'
// This is node:sqlite for Node 20. On Node 22.13 or later, you can import from 'node:sqlite' instead.
import { DatabaseSync } from '@photostructure/sqlite'
import { bucket } from './bucket.ts'
import { DATA_DIR } from './settings.ts'

mkdirSync(DATA_DIR, { recursive: true })

// Each bucket gets its own database, because the rows point to that bucket's files.
export const db = new DatabaseSync(`${DATA_DIR}/${bucket.name}.db`, { timeout: 5000 })

// No table or column is about files. Bucketdrop keeps those in its own tables, in the same database.
db.exec(`
  create table if not exists listings (
    id text primary key, seller text not null, title text not null, price integer not null,
    description text not null
  );
  create table if not exists messages (
    id text primary key, sender text not null, recipient text not null, text text not null
  );
`)

/** Runs one SQL statement, and returns its rows. */
export const query = <Row>(sql: string, ...values: (string | number)[]): Row[] =>
  db.prepare(sql).all(...values) as Row[]

/** The same values give the same id. So a form that is sent again, after a lost answer, adds no second row. */
export const idFrom = (...values: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 20)
