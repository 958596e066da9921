import { type Connection, DatabaseError } from './connection.ts'
import { MIGRATIONS, VERSION_TABLE } from './schema.ts'
import { lockName, raw, sql } from './sql.ts'

async function versionOf(db: Connection): Promise<number> {
  try {
    // As a batch, so that a missing table does not end a transaction of the app's.
    const [row] = await db.batch([sql`SELECT max(version) AS version FROM bucketdrop_schema`])
    return Number(row?.version ?? 0)
  } catch (error) {
    if (error instanceof DatabaseError && error.lacksTables) return 0
    throw error
  }
}

/** Brings the tables up to date. If they are, it only reads. */
export async function migrate(db: Connection): Promise<void> {
  const current = await versionOf(db)
  for (const [index, statements] of MIGRATIONS.entries()) {
    if (index < current) continue
    await db.batch([lockName('migrate'), raw(VERSION_TABLE), ...statements.map(raw)]).catch(async (error) => {
      // Another process may have got there first.
      if ((await versionOf(db)) <= index) throw error
    })
  }
}
