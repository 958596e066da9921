// It uses no named statement, session lock or setting, so it works behind a transaction pooler.

import type { Database, Row, SqlValue, Statement } from '../../common/database.ts'

/** The part of a `pg` client or pool, or of PGlite, that `postgres` uses. */
export interface PostgresClient {
  /** Runs one statement. */
  query(text: string, values: SqlValue[]): Promise<{ rows: unknown[] }>
}

interface Emitter {
  on?(event: 'error', listener: () => void): unknown
  off?(event: 'error', listener: () => void): unknown
  listenerCount?(event: 'error'): number
}

interface Pool extends PostgresClient, Emitter {
  connect(): Promise<PostgresClient & Emitter & { release(isBroken?: boolean): void }>
}

interface Pglite extends PostgresClient {
  transaction<Result>(work: (client: PostgresClient) => Promise<Result>): Promise<Result>
}

type Ends = [begin: string, commit: string, ...rollback: string[]]

// A statement that waited for a lock must see what the lock's holder wrote, whatever the server's default is.
const TRANSACTION: Ends = ['BEGIN ISOLATION LEVEL READ COMMITTED', 'COMMIT', 'ROLLBACK']
const SAVEPOINT: Ends = [
  'SAVEPOINT bucketdrop',
  'RELEASE SAVEPOINT bucketdrop',
  'ROLLBACK TO SAVEPOINT bucketdrop',
  'RELEASE SAVEPOINT bucketdrop',
]
const NOT_IN_TRANSACTION = '25P01'

const ignore = (): void => {}

const rowsOf = async (client: PostgresClient, { text, values }: Statement): Promise<Row[]> =>
  (await client.query(text, values)).rows as Row[]

async function runAll(client: PostgresClient, statements: Statement[]): Promise<Row[][]> {
  const results: Row[][] = []
  for (const statement of statements) results.push(await rowsOf(client, statement))
  return results
}

/** Runs the statements in a transaction or savepoint that has begun, and ends it. */
async function finish(client: PostgresClient, [, commit, ...rollback]: Ends, statements: Statement[]) {
  try {
    const results = await runAll(client, statements)
    await client.query(commit, [])
    return results
  } catch (error) {
    for (const text of rollback) await client.query(text, []).catch(ignore)
    throw error
  }
}

function onPool(pool: Pool): Omit<Database, 'dialect'> {
  // Without a listener, an idle connection that the server closes would end the process.
  if (pool.listenerCount?.('error') === 0) pool.on?.('error', ignore)
  return {
    query: (statement) => rowsOf(pool, statement),
    async batch(statements) {
      const client = await pool.connect()
      client.on?.('error', ignore)
      let isBroken = true
      try {
        await client.query(TRANSACTION[0], [])
        const results = await finish(client, TRANSACTION, statements)
        isBroken = false
        return results
      } finally {
        client.release(isBroken)
        if (!isBroken) client.off?.('error', ignore)
      }
    },
  }
}

/** Each connection's latest work. Two of our transactions must not mix on one connection. */
const queues = new WeakMap<PostgresClient, Promise<unknown>>()

function onConnection(client: PostgresClient): Omit<Database, 'dialect'> {
  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = (queues.get(client) ?? Promise.resolve()).then(work)
    queues.set(client, result.catch(ignore))
    return result
  }

  /** A savepoint joins the app's transaction, and fails harmlessly if there is none. */
  const join = (): Promise<boolean> =>
    client.query(SAVEPOINT[0], []).then(
      () => true,
      (error: { code?: string; message?: string }) =>
        error.code === NOT_IN_TRANSACTION || /transaction blocks/.test(error.message ?? '')
          ? false
          : Promise.reject(error),
    )

  async function batch(statements: Statement[]): Promise<Row[][]> {
    if (await join()) return finish(client, SAVEPOINT, statements)
    // PGlite's own transaction also keeps the app's queries out of ours.
    if ('transaction' in client) return (client as Pglite).transaction((inside) => runAll(inside, statements))
    // An object with only `query` may send each statement to another connection.
    if (!('connect' in client))
      throw new TypeError(
        'postgres({ query }) works only inside a transaction. Elsewhere, pass a pool from pg.',
      )
    await client.query(TRANSACTION[0], [])
    return finish(client, TRANSACTION, statements)
  }

  return {
    query: (statement) => inTurn(() => rowsOf(client, statement)),
    batch: (statements) => inTurn(() => batch(statements)),
  }
}

/**
 * Keeps the rows of `createUploads` in PostgreSQL. Pass a pool from `pg`, or PGlite. To make `attach` part of
 * your own transaction, pass that transaction's client.
 *
 * @example
 * import { postgres } from '@bucketdrop/server/database'
 * import { Pool } from 'pg'
 *
 * const database = postgres(new Pool({ connectionString: process.env.DATABASE_URL }))
 */
export function postgres(client: PostgresClient): Database {
  if (typeof client?.query !== 'function')
    throw new TypeError('postgres takes a pool or a client from pg, or PGlite, as in postgres(new Pool()).')
  return {
    dialect: 'postgres',
    ...('totalCount' in client ? onPool(client as unknown as Pool) : onConnection(client)),
  }
}
