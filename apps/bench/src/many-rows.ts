// Whether the calls of `createUploads` stay as quick when its tables grow.
import { createUploads } from '@bucketdrop/server'
import { type Database, postgres } from '@bucketdrop/server/database'
import { Pool } from 'pg'
import { httpSigner } from '../../../packages/signing-client/src/index.ts'
import { createMockBucket } from '../../../packages/testing/src/index.ts'
import { startPostgres } from '../../../scripts/postgres.ts'
import { type AtEnd, type Case, type Entries, ratio } from './case.ts'

const SIZES = { '1,000 rows': 1000, '1,000,000 rows': 1_000_000 }
const CALLS = 200
const OWNER = 'largest'

/**
 * One owner has half of the files, and the others have 100 each. Every file is on a record of five. The indexes are
 * built last, which is several times as quick.
 */
async function fill(pool: Pool, rows: number): Promise<void> {
  const { rows: indexes } = await pool.query(`SELECT indexname, indexdef FROM pg_indexes
    WHERE tablename IN ('bucketdrop_files', 'bucketdrop_attachments') AND indexname NOT LIKE '%pkey'`)
  const id = "to_char(n, 'FM00000000') || '-0000-4000-8000-000000000000'"
  await pool.query(`
    DROP INDEX ${indexes.map(({ indexname }) => indexname).join(', ')};
    SET LOCAL session_replication_role = replica;
    INSERT INTO bucketdrop_files (id, owner, route, state, prefix, object_key, name, folded_name, sort_name, size, type,
      bytes, copies, is_kept, in_parts, created_at, active_at, writable_until)
    SELECT ${id}, CASE WHEN n % 2 = 0 THEN '${OWNER}' ELSE 'owner ' || n / 200 END, 'default', 'ready', 'uploads/',
      'uploads/' || n, n || '.jpg', n || '.jpg', n || '.jpg', 1000, 'image/jpeg', 1000, '[]', 0, 0, n, n, 0
    FROM generate_series(0, ${rows - 1}) n;
    INSERT INTO bucketdrop_attachments (record, file_id, place)
    SELECT 'note ' || to_char(n / 5, 'FM000000'), ${id}, n % 5 FROM generate_series(0, ${rows - 1}) n;
    INSERT INTO bucketdrop_owners (owner, bytes, files) SELECT owner, sum(bytes), count(*) FROM bucketdrop_files GROUP BY owner`)
  await Promise.all(indexes.map(({ indexdef }) => pool.query(indexdef)))
  await pool.query('ANALYZE')
}

/** Also runs each statement under EXPLAIN, and tells how many pages it touched. No load on the machine changes that. */
function explaining(pool: Pool, onPages: (pages: number) => void): Database {
  const database = postgres(pool)
  const batch: Database['batch'] = async (statements) => {
    const client = await pool.connect()
    await client.query('BEGIN')
    for (const { text, values } of statements) {
      const { rows } = await client.query(`EXPLAIN (ANALYZE, BUFFERS, FORMAT JSON) ${text}`, values)
      const [{ Plan: plan }] = rows[0]['QUERY PLAN']
      onPages(plan['Shared Hit Blocks'] + plan['Shared Read Blocks'])
    }
    await client.query('ROLLBACK')
    client.release()
    return database.batch(statements)
  }
  return { ...database, batch, query: async (statement) => (await batch([statement]))[0] ?? [] }
}

function callsOn(database: Database, rows: number) {
  const mock = createMockBucket()
  const uploads = createUploads({
    bucket: mock.bucket,
    fetch: (url, init) => mock.fetch(new Request(url, init)),
    secret: 'a secret for the benchmark, long enough to be accepted',
    database,
    authorize: () => ({ id: OWNER }),
    quota: 2 ** 40,
  })
  const signer = httpSigner('http://app.localhost/api/uploads', {
    fetch: (url, init) => uploads.fetch(new Request(url, init)),
  })
  const described = { name: 'a.jpg', type: 'image/jpeg', size: 1000, md5: '1B2M2Y8AsgTpgAmY7PhCfg==' }
  const file = { ...described, file: new File([], described.name) }
  const anyRecord = (): string => `note ${`${Math.floor((Math.random() * rows) / 5)}`.padStart(6, '0')}`
  return {
    migrate: uploads.migrate,
    // Each returns whether its answer was right.
    calls: {
      attached: async () => (await uploads.attached(anyRecord())).length === 5,
      list: async () => (await uploads.list({ owner: OWNER, limit: 50 })).files.length === 50,
      'quota check': async () => !((await signer.begin([file]))[0] instanceof Error),
      'idle sweep': async () => (await uploads.sweep()).finished,
    },
  }
}
const NAMES = ['attached', 'list', 'quota check', 'idle sweep'] as const

async function entriesFor(size: string, rows: number, atEnd: AtEnd): Promise<Entries> {
  const server = await startPostgres({
    shared_buffers: '1GB',
    maintenance_work_mem: '256MB',
    wal_level: 'minimal',
    max_wal_senders: '0',
    max_wal_size: '4GB',
    // It would take a core during the measurement.
    autovacuum: 'off',
  })
  const pool = new Pool({ connectionString: server.url, max: 2 })
  atEnd(() => pool.end().then(server.close))
  const { migrate, calls } = callsOn(postgres(pool), rows)
  await migrate()
  await fill(pool, rows)

  async function measure(name: (typeof NAMES)[number]): Promise<object> {
    const times: number[] = []
    while (times.length < CALLS) {
      const start = performance.now()
      if (!(await calls[name]())) throw new Error(`${name} gave a wrong answer at ${size}.`)
      times.push(performance.now() - start)
    }
    // Unfinished uploads would be at the top of the next list.
    await pool.query("DELETE FROM bucketdrop_files WHERE state = 'uploading'")
    let pages = 0
    await callsOn(
      explaining(pool, (more) => (pages += more)),
      rows,
    ).calls[name]()
    return { ms: times.sort((a, b) => a - b)[CALLS / 2], pages }
  }
  return Object.fromEntries(NAMES.map((name) => [`${name}, ${size}`, () => measure(name)]))
}

export const MANY_ROWS: Case = {
  title: 'createUploads on PostgreSQL, milliseconds and pages for one call',
  figures: ['ms', 'pages'],
  async entries(_, atEnd) {
    const entries: Entries = {}
    for (const [size, rows] of Object.entries(SIZES))
      Object.assign(entries, await entriesFor(size, rows, atEnd))
    return entries
  },
  targets: NAMES.map((name) => ({
    ...ratio('ms', `${name}, 1,000,000 rows`, `${name}, 1,000 rows`),
    atMost: 1.5,
  })),
}
