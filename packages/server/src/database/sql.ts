// Builds SQL for both dialects. A value always becomes a parameter, so users' text never becomes SQL.

import type { Dialect, SqlValue, Statement } from '../common/database.ts'

/** Returns its text, and adds its values to the statement's. */
export type Sql = (dialect: Dialect, values: SqlValue[]) => string

type Part = Sql | SqlValue | null | undefined

function textOf(part: Part, dialect: Dialect, values: SqlValue[]): string {
  if (typeof part === 'function') return part(dialect, values)
  if (part === null || part === undefined) return 'NULL'
  values.push(part)
  // The cast spares PostgreSQL a guess. Every number here is a whole one.
  return dialect === 'sqlite' ? '?' : `$${values.length}::${typeof part === 'number' ? 'bigint' : 'text'}`
}

export const sql =
  (texts: TemplateStringsArray, ...parts: Part[]): Sql =>
  (dialect, values) =>
    texts.reduce((whole, text, index) => whole + textOf(parts[index - 1], dialect, values) + text)

/** Only for text from our own code, such as a column's name. */
export const raw =
  (text: string): Sql =>
  () =>
    text

export const NOTHING: Sql = raw('')

export const byDialect =
  (choices: Partial<Record<Dialect, Sql>>): Sql =>
  (dialect, values) =>
    choices[dialect]?.(dialect, values) ?? ''

/** For locks. SQLite needs none, because it runs one writing transaction at a time. */
export const onPostgres = (postgres: Sql): Sql => byDialect({ postgres })

/** Joins the parts that are present. */
export const joined =
  (separator: string, parts: (Sql | false | undefined)[]): Sql =>
  (dialect, values) =>
    parts.flatMap((part) => (part ? part(dialect, values) : [])).join(separator)

export const allOf = (...conditions: (Sql | false | undefined)[]): Sql => joined(' AND ', conditions)

/** Follows a column. The list is one parameter, because D1 allows a statement only 100. */
export function isIn(list: readonly string[]): Sql {
  const json = JSON.stringify(list)
  return byDialect({
    postgres: sql`= ANY (ARRAY(SELECT jsonb_array_elements_text(${json}::jsonb)))`,
    sqlite: sql`IN (SELECT value FROM json_each(${json}))`,
  })
}

/** A table named `given` that has these rows, again as one parameter. */
export function givenRows(columns: Record<string, 'text' | 'bigint'>, rows: object[]): Sql {
  const json = JSON.stringify(rows)
  const list = (write: (name: string) => string) => raw(Object.keys(columns).map(write).join(', '))
  return byDialect({
    postgres: sql`jsonb_to_recordset(${json}::jsonb) AS given(${list((name) => `${name} ${columns[name]}`)})`,
    sqlite: sql`(SELECT ${list((name) => `json_extract(value, '$.${name}') AS ${name}`)} FROM json_each(${json})) AS given`,
  })
}

/** A column's values as a JSON list. It is null in PostgreSQL if there are none. */
export const jsonList = (column: string): Sql =>
  byDialect({ postgres: raw(`json_agg(${column})::text`), sqlite: raw(`json_group_array(${column})`) })

/** Holds a lock on a name until the transaction ends. */
export const lockName = (name: string): Sql =>
  onPostgres(sql`SELECT 1 AS locked FROM pg_advisory_xact_lock(hashtextextended(${`bucketdrop ${name}`}, 0))`)

export function render(statement: Sql, dialect: Dialect): Statement {
  const values: SqlValue[] = []
  return { text: statement(dialect, values), values }
}

export const toJson = (value: unknown): string | null => JSON.stringify(value) ?? null

export const fromJson = <Value>(text: unknown): Value | undefined =>
  typeof text === 'string' ? JSON.parse(text) : undefined
