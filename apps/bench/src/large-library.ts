// How soon `<FileLibrary>` gets its first page, and the answer to a search, when one owner has many files.
import { randomUUID } from 'node:crypto'
import { createUploads } from '@bucketdrop/server'
import { postgres } from '@bucketdrop/server/database'
import { Pool } from 'pg'
import { connectTo } from '../../../packages/server/src/database/connection.ts'
import { type NewFile, reserveFiles } from '../../../packages/server/src/database/reserve.ts'
import { httpSigner, type LibraryQuery } from '../../../packages/signing-client/src/index.ts'
import { createMockBucket } from '../../../packages/testing/src/index.ts'
import { startPostgres } from '../../../scripts/postgres.ts'
import { type Case, own } from './case.ts'

const FILES = 100_000
const BATCH = 5000
const CALLS = 9
const OWNER = 'largest'
const WORDS = ['Résumé', 'Invoice', 'Договор', 'Holiday photo', 'Minutes of the meeting', '報告書', 'Scan']

/** Each query, and how many files its first page has. A search that finds few must read every name. */
const QUERIES: Record<string, [LibraryQuery, found: number]> = {
  'first page': [{}, 100],
  'first page, newest': [{ sort: 'date', descending: true }, 100],
  'first page, largest': [{ sort: 'size', descending: true }, 100],
  'filter, no match': [{ kind: 'document' }, 0],
  'search, one match': [{ search: 'RESUME 70007' }, 1],
  'search, no match': [{ search: '100%' }, 0],
  'search, no match, newest': [{ search: '100%', sort: 'date', descending: true }, 0],
  'search, all match': [{ search: 'jpg' }, 100],
}

function fileNumber(number: number): NewFile {
  const id = randomUUID()
  return {
    ...{
      id,
      route: 'drive',
      state: 'ready',
      prefix: 'uploads/',
      key: `uploads/${id}.jpg`,
      type: 'image/jpeg',
    },
    name: `${WORDS[number % WORDS.length]} ${number}.jpg`,
    size: (number * 7919) % 5_000_000,
    appearance: {
      image: { width: 4000, height: 3000 },
      placeholder: 'A'.repeat(28),
      copies: [{ width: 320 }],
    },
    copies: [{ key: `uploads/${id}.320.webp`, size: 20_000, width: 320 }],
    ...{ uploadedBy: OWNER, isKept: false, inParts: false, createdAt: number * 60_000, writableUntil: 0 },
  }
}

export const LARGE_LIBRARY: Case = {
  title: 'A library of 100,000 files on PostgreSQL, median milliseconds for one request',
  figures: ['ms'],
  async entries(_, atEnd) {
    const server = await startPostgres()
    const pool = new Pool({ connectionString: server.url, max: 2 })
    atEnd(() => pool.end().then(server.close))
    const database = postgres(pool)
    const uploads = createUploads({
      bucket: createMockBucket().bucket,
      secret: 'a secret for the benchmark, long enough to be accepted',
      database,
      authorize: () => ({ id: OWNER }),
      routes: { drive: { library: true } },
      can: () => true,
    })
    await uploads.migrate()
    for (let start = 0; start < FILES; start += BATCH) {
      const files = Array.from({ length: BATCH }, (_, index) => fileNumber(start + index))
      await reserveFiles(connectTo(database), { owner: OWNER }, files)
    }
    // As autovacuum would have done by now.
    await pool.query('VACUUM ANALYZE')
    const signer = httpSigner('http://app.localhost/api/uploads', {
      fetch: (url, init) => uploads.fetch(new Request(url, init)),
    })

    async function measure(query: LibraryQuery, found: number): Promise<object> {
      const times: number[] = []
      while (times.length < CALLS) {
        const start = performance.now()
        const { files } = await signer.library({ action: 'browse', ...query })
        times.push(performance.now() - start)
        if (files.length !== found) throw new Error(`${JSON.stringify(query)} found ${files.length} files.`)
      }
      return { ms: times.sort((a, b) => a - b)[CALLS >> 1] }
    }
    return Object.fromEntries(Object.entries(QUERIES).map(([name, query]) => [name, () => measure(...query)]))
  },
  targets: Object.keys(QUERIES).map((name) => ({ ...own('ms', name), atMost: 100 })),
}
