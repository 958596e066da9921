export type Dialect = 'postgres' | 'sqlite'
export type SqlValue = string | number

/** One statement, with the placeholders of its dialect. */
export interface Statement {
  /** The SQL. */
  text: string
  /** One value for each placeholder. */
  values: SqlValue[]
}

export type Row = Record<string, unknown>

/** Where `createUploads` keeps its rows. Create one with `postgres` or `sqlite` from `@bucketdrop/server/database`. */
export interface Database {
  /** Which SQL it speaks. */
  readonly dialect: Dialect
  /** Runs one statement, and returns its rows. */
  query(statement: Statement): Promise<Row[]>
  /** Runs the statements in order, all or none, and returns the rows of each. */
  batch(statements: Statement[]): Promise<Row[][]>
  /** Whether the app has a transaction open on the one connection that all requests share. */
  isInTransaction?(): boolean
}
