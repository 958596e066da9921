// Counts a link's downloads, and the guesses at its password.

import type { Connection } from './connection.ts'
import { addToCounter } from './counters.ts'
import { endingAt } from './links.ts'
import { allOf, isIn, onPostgres, sql } from './sql.ts'

export interface Download {
  linkId: string
  place: number
  limit?: number
  /** Under a limit, names this receiver's download of this file. It covers their repeats for `repeatSeconds`. */
  repeatName?: string
  repeatSeconds: number
}

/** Undefined if no download is left, or the link or its file is gone. */
export async function useDownload(
  db: Connection,
  download: Download,
): Promise<'counted' | 'repeat' | undefined> {
  const { linkId, place, limit, repeatName, repeatSeconds } = download
  const now = Date.now()
  const repeatsUntil = now + repeatSeconds * 1000
  const isPlace = sql`link_id = ${linkId} AND place = ${place}`
  const isLeft = allOf(
    sql`${isPlace} AND file_id IS NOT NULL`,
    limit !== undefined && sql`downloads < ${limit}`,
    sql`EXISTS (SELECT 1 FROM bucketdrop_links WHERE id = ${linkId} AND revoked_at IS NULL)`,
  )
  const addOne = sql`UPDATE bucketdrop_link_files SET downloads = downloads + 1`

  async function count(): Promise<'counted' | 'repeat' | undefined> {
    if (!repeatName)
      return (await db.query(sql`${addOne} WHERE ${isLeft} RETURNING place`)).length ? 'counted' : undefined
    // The counter holds this call's random number if this call is the one that counts.
    const [own = 0] = crypto.getRandomValues(new Uint32Array(1))
    const [held] = await db.batch([
      onPostgres(sql`SELECT place FROM bucketdrop_link_files WHERE ${isPlace} FOR NO KEY UPDATE`),
      sql`INSERT INTO bucketdrop_counters (name, uses, resets_at)
        SELECT ${repeatName}, ${own}, ${repeatsUntil} FROM bucketdrop_link_files WHERE ${isLeft}
        ON CONFLICT (name) DO UPDATE SET uses = excluded.uses, resets_at = excluded.resets_at
        WHERE bucketdrop_counters.resets_at <= ${now}`,
      sql`${addOne} WHERE ${isPlace} AND EXISTS (
        SELECT 1 FROM bucketdrop_counters WHERE name = ${repeatName} AND uses = ${own})`,
      sql`SELECT uses FROM bucketdrop_counters WHERE name = ${repeatName} AND resets_at > ${now}`,
    ])
    return held && (Number(held.uses) === own ? 'counted' : 'repeat')
  }

  const outcome = await count()
  if (outcome === 'counted' && limit !== undefined)
    await db.query(sql`UPDATE bucketdrop_links SET ${endingAt(repeatsUntil)} WHERE id = ${linkId} AND NOT EXISTS (
      SELECT 1 FROM bucketdrop_link_files WHERE link_id = ${linkId} AND file_id IS NOT NULL AND downloads < ${limit})`)
  return outcome
}

/** Those of these counters that have not yet started again. */
export async function liveCounters(db: Connection, names: string[]): Promise<string[]> {
  const rows = await db.query(
    sql`SELECT name FROM bucketdrop_counters WHERE name ${isIn(names)} AND resets_at > ${Date.now()}`,
  )
  return rows.map(({ name }) => name as string)
}

/** The counters of a link's guesses, and of one guess. */
export interface GuessNames {
  all: string
  own: string
}

/**
 * Counts a guess before it is checked, so that guesses at the same moment cannot pass the limit. Equal guesses
 * count as one, so any number of people can enter the right password at once.
 */
export async function admitGuess(
  db: Connection,
  { all, own }: GuessNames,
  most: number,
  seconds: number,
): Promise<boolean> {
  const usesOf = (name: string) => sql`(SELECT uses FROM bucketdrop_counters WHERE name = ${name})`
  const refused = await db.batch([
    addToCounter(all, 0, seconds),
    addToCounter(own, 1, seconds),
    sql`UPDATE bucketdrop_counters SET uses = uses + 1 WHERE name = ${all} AND ${usesOf(own)} = 1`,
    sql`DELETE FROM bucketdrop_counters WHERE name = ${own} AND ${usesOf(all)} > ${most} RETURNING name`,
  ])
  return !refused.length
}

/** A right guess is taken off the count. A wrong one counts again if it is repeated. */
export async function settleGuess(db: Connection, { all, own }: GuessNames, isRight: boolean): Promise<void> {
  await db.batch([
    onPostgres(sql`SELECT name FROM bucketdrop_counters WHERE name = ${all} FOR UPDATE`),
    isRight &&
      sql`UPDATE bucketdrop_counters SET uses = uses - 1
        WHERE name = ${all} AND uses > 0 AND EXISTS (SELECT 1 FROM bucketdrop_counters WHERE name = ${own})`,
    sql`DELETE FROM bucketdrop_counters WHERE name = ${own}`,
  ])
}
