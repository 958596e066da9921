import { badRequest } from '../protocol/errors.ts'
import { raw, type Sql, sql } from './sql.ts'

export interface PageQuery {
  limit: number
  cursor?: string
}

export interface Page<Item> {
  items: Item[]
  cursor?: string
}

/** A condition for the rows that come after a cursor, in a table that is read newest first. */
export function afterCursor(table: string, cursor: string | undefined): Sql | undefined {
  if (cursor === undefined) return undefined
  const [, time, id] = /^(\d{1,15})\.([\w-]{1,40})$/.exec(cursor) ?? []
  if (!id) throw badRequest('cursor must be one that the previous page returned.')
  return sql`(${raw(table)}.created_at, ${raw(table)}.id) < (${Number(time)}, ${id})`
}

/** It asks for one row more than the page, which shows whether there is another page. */
export const newestFirst = (table: string, { limit }: PageQuery): Sql =>
  sql`ORDER BY ${raw(table)}.created_at DESC, ${raw(table)}.id DESC LIMIT ${limit + 1}`

export function pageOf<Item extends { createdAt: number; id: string }>(
  rows: Item[],
  { limit }: PageQuery,
): Page<Item> {
  const last = rows.length > limit ? rows[limit - 1] : undefined
  return { items: rows.slice(0, limit), cursor: last && `${last.createdAt}.${last.id}` }
}
