import type { Database, Row, SqlValue, Statement } from '../../common/database.ts'

interface PreparedStatement {
  /** Runs it, and returns its rows. */
  all(...values: SqlValue[]): unknown[]
  /** Runs it. */
  run(...values: SqlValue[]): unknown
  /** False in better-sqlite3 for a statement that returns no rows, on which `all` throws. */
  reader?: boolean
}

/** The part of `node:sqlite` and better-sqlite3 that `sqlite` uses. */
export interface SqliteConnection {
  /** Compiles one statement. */
  prepare(text: string): PreparedStatement
  /** Whether a transaction is open, in `node:sqlite`. */
  readonly isTransaction?: boolean
  /** Whether a transaction is open, in better-sqlite3. */
  readonly inTransaction?: boolean
}

/** The part of Cloudflare D1 that `sqlite` uses. */
export interface D1Binding {
  /** Compiles one statement. */
  prepare(text: string): { bind(...values: SqlValue[]): { all(): Promise<{ results: unknown[] }> } }
  /** Runs statements in one transaction. */
  batch(statements: never[]): Promise<{ results: unknown[] }[]>
}

const BUSY_TIMEOUT_MS = 5000
const MAX_PREPARED = 200

function onD1(d1: D1Binding): Omit<Database, 'dialect'> {
  const bound = ({ text, values }: Statement) => d1.prepare(text).bind(...values)
  return {
    query: async (statement) => (await bound(statement).all()).results as Row[],
    batch: async (statements) =>
      (await d1.batch(statements.map(bound) as never[])).map(({ results }) => results as Row[]),
  }
}

function onConnection(connection: SqliteConnection): Omit<Database, 'dialect'> {
  const prepared = new Map<string, PreparedStatement>()
  let waitsForLocks = false

  function run(text: string, values: SqlValue[] = []): Row[] {
    if (!waitsForLocks) {
      // By default, node:sqlite fails at once while another process writes.
      const [setting] = connection.prepare('PRAGMA busy_timeout').all() as Row[]
      if (!Number(setting?.timeout)) connection.prepare(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`).all()
      waitsForLocks = true
    }
    const statement = prepared.get(text) ?? connection.prepare(text)
    if (prepared.size < MAX_PREPARED) prepared.set(text, statement)
    if (statement.reader !== false) return statement.all(...values) as Row[]
    statement.run(...values)
    return []
  }

  /** Returns the statements that commit, and those that roll back. */
  function begin(): [commit: string, ...rollback: string[]] {
    try {
      run('BEGIN IMMEDIATE')
      return ['COMMIT', 'ROLLBACK']
    } catch (error) {
      if (!/within a transaction/.test((error as Error).message)) throw error
      run('SAVEPOINT bucketdrop')
      return ['RELEASE bucketdrop', 'ROLLBACK TO bucketdrop', 'RELEASE bucketdrop']
    }
  }

  return {
    isInTransaction: () => Boolean(connection.isTransaction ?? connection.inTransaction),
    query: async ({ text, values }) => run(text, values),
    // Nothing is awaited inside, so no other statement of this process can come between.
    async batch(statements) {
      const [commit, ...rollback] = begin()
      try {
        const results = statements.map(({ text, values }) => run(text, values))
        run(commit)
        return results
      } catch (error) {
        try {
          for (const text of rollback) run(text)
        } catch {
          // After some errors, such as a full disk, SQLite has rolled back already.
        }
        throw error
      }
    },
  }
}

/**
 * Keeps the rows of `createUploads` in SQLite. Pass a database from `node:sqlite` or better-sqlite3, or a
 * Cloudflare D1 binding.
 *
 * @example
 * import { DatabaseSync } from 'node:sqlite'
 * import { sqlite } from '@bucketdrop/server/database'
 *
 * const database = sqlite(new DatabaseSync(':memory:'))
 */
export function sqlite(connection: SqliteConnection | D1Binding): Database {
  if (typeof connection?.prepare !== 'function')
    throw new TypeError('sqlite takes a database from node:sqlite or better-sqlite3, or a D1 binding.')
  return { dialect: 'sqlite', ...('batch' in connection ? onD1(connection) : onConnection(connection)) }
}
