import type { PageQuery } from '../../database/pages.ts'

export interface PageOptions {
  /** The `cursor` of the previous page. */
  cursor?: string | null
  /** The size of a page, from 1 to 1,000. Defaults to 100. */
  limit?: number
}

const MAX_PAGE_SIZE = 1000

export function pageQueryOf(method: string, { cursor, limit = 100 }: PageOptions): PageQuery {
  if (!Number.isInteger(limit) || limit < 1 || limit > MAX_PAGE_SIZE)
    throw new TypeError(`${method}: limit must be a whole number from 1 to ${MAX_PAGE_SIZE}.`)
  return { limit, cursor: cursor || undefined }
}
