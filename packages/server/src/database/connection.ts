import type { Database, Row } from '../common/database.ts'
import { render, type Sql } from './sql.ts'

/** Runs our statements on the app's database. */
export interface Connection {
  query(statement: Sql): Promise<Row[]>
  /** Runs all the statements or none, and returns the rows of the last one. */
  batch(statements: (Sql | false | undefined)[]): Promise<Row[]>
}

/** PostgreSQL's codes for a table and a column that do not exist, and SQLite's words. */
const MISSING = /^(42P01|42703)\b|no such (table|column)/

export class DatabaseError extends Error {
  override readonly name = 'DatabaseError'
  /** The driver's code, so that an app can retry its own transaction after a deadlock. */
  readonly code: string | undefined
  readonly lacksTables: boolean

  constructor(cause: unknown) {
    const { code, message } = (cause ?? {}) as { code?: string; message?: string }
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

export function connectTo(database: Database): Connection {
  const { dialect } = database
  const explained = (error: unknown): never => {
    throw new DatabaseError(error)
  }
  return {
    query: (statement) => database.query(render(statement, dialect)).catch(explained),
    async batch(statements) {
      const rendered = statements
        .flatMap((one) => (one ? render(one, dialect) : []))
        .filter(({ text }) => text)
      return (await database.batch(rendered).catch(explained)).at(-1) ?? []
    },
  }
}

export const isDatabase = (value: unknown): value is Database =>
  typeof (value as Database | undefined)?.batch === 'function' && 'dialect' in (value as Database)
