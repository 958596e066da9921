import type { Database, Row } from '../common/database.ts'
import { render, type Sql } from './sql.ts'

/** Runs our statements on the app's database. */
export interface Connection {
  query(statement: Sql): Promise<Row[]>
  /** Runs all the statements or none, and returns the rows of the last one. */
  batch(statements: (Sql | false | undefined)[]): Promise<Row[]>
}

/** PostgreSQL's codes for a table and a column that do not exist, also as Prisma quotes them, and SQLite's words. */
const MISSING = /(^|Code: `)(42P01|42703)\b|no such (table|column)/

export class DatabaseError extends Error {
  override readonly name = 'DatabaseError'
  /** The driver's code, so that an app can retry its own transaction after a deadlock. */
  readonly code: string | undefined
  readonly lacksTables: boolean

  constructor(cause: unknown) {
    // Drizzle wraps the driver's error in one that quotes the statement and its values.
    const inner = (cause as { query?: string; cause?: unknown } | undefined)?.query && (cause as Error).cause
    const { code, message } = (inner || cause || {}) as { code?: string; message?: string }
    const lacksTables = MISSING.test(`${code} ${message}`)
    super(
      lacksTables
        ? "Bucketdrop's tables are missing or out of date. Call uploads.migrate(), or run the SQL that `npx bucketdrop sql` prints."
        : `The database failed: ${message || code || cause}`,
      { cause },
    )
    this.code = code
    this.lacksTables = lacksTables
  }
}

const TRANSACTION_WAIT_MS = 5000
const TRANSACTION_CHECK_MS = 5

/**
 * Only with `joins` does a write become part of the app's transaction. Any other waits for that to end, because its
 * rollback would undo another request's upload, or bring back the row of a file whose object is deleted.
 */
export function connectTo(database: Database, { joins = false }: { joins?: boolean } = {}): Connection {
  const { dialect } = database
  const explained = (error: unknown): never => {
    throw new DatabaseError(error)
  }

  async function write<Result>(run: () => Promise<Result>): Promise<Result> {
    for (let waited = 0; !joins && database.isInTransaction?.(); waited += TRANSACTION_CHECK_MS) {
      if (waited >= TRANSACTION_WAIT_MS)
        throw new Error(
          'a transaction is still open on its connection. Inside one, call only attach, and pass it the option database.',
        )
      await new Promise((resolve) => setTimeout(resolve, TRANSACTION_CHECK_MS))
    }
    return run()
  }

  return {
    query(statement) {
      const rendered = render(statement, dialect)
      const run = () => database.query(rendered)
      return (/^\s*SELECT/.test(rendered.text) ? run() : write(run)).catch(explained)
    },
    async batch(statements) {
      const rendered = statements
        .flatMap((one) => (one ? render(one, dialect) : []))
        .filter(({ text }) => text)
      return (await write(() => database.batch(rendered)).catch(explained)).at(-1) ?? []
    },
  }
}

export const isDatabase = (value: unknown): value is Database =>
  typeof (value as Database | undefined)?.batch === 'function' && 'dialect' in (value as Database)
