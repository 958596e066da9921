import type { Connection } from './connection.ts'
import { onPostgres, type Sql, sql } from './sql.ts'

/** Adds to a count that starts again `seconds` after its first use. */
export function addToCounter(name: string, uses: number, seconds: number): Sql {
  const now = Date.now()
  const isOver = sql`bucketdrop_counters.resets_at <= ${now}`
  return sql`
    INSERT INTO bucketdrop_counters (name, uses, resets_at) VALUES (${name}, ${uses}, ${now + Math.ceil(seconds * 1000)})
    ON CONFLICT (name) DO UPDATE SET
      uses = CASE WHEN ${isOver} THEN excluded.uses ELSE bucketdrop_counters.uses + excluded.uses END,
      resets_at = CASE WHEN ${isOver} THEN excluded.resets_at ELSE bucketdrop_counters.resets_at END
    RETURNING uses, resets_at`
}

export async function count(
  db: Connection,
  name: string,
  uses: number,
  seconds: number,
): Promise<{ uses: number; resetsAt: number }> {
  const [row] = await db.query(addToCounter(name, uses, seconds))
  return { uses: Number(row?.uses), resetsAt: Number(row?.resets_at) }
}

/** It leaves a counter that is in use, because a guess locks two, and waiting for one could deadlock. */
export async function clearCounters(db: Connection): Promise<void> {
  await db.query(sql`DELETE FROM bucketdrop_counters WHERE name IN (
    SELECT name FROM bucketdrop_counters WHERE resets_at <= ${Date.now()} ${onPostgres(sql`FOR UPDATE SKIP LOCKED`)})`)
}
