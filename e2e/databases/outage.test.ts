import { postgres } from '@bucketdrop/server/database'
import { startMockServer } from '@bucketdrop/testing/node'
import { Pool } from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { times } from '../../packages/server/src/test-support/link-client.ts'
import { setUpUploads } from '../../packages/server/src/test-support/uploads/client.ts'
import { startPostgres } from '../../scripts/postgres.ts'

test('when PostgreSQL crashes in mid-use, calls fail clearly, and all goes on once it is back', async () => {
  const [server, mock] = await Promise.all([startPostgres(), startMockServer()])
  const pool = new Pool({ connectionString: server.url })
  onTestFinished(() => Promise.all([pool.end(), server.close(), mock.close()]))
  const { uploads, ann, users, acme, show, errors } = setUpUploads(
    { bucket: mock.bucket, database: postgres(pool) },
    { quota: 100 },
  )
  await uploads.migrate()
  const [[file], { ticket }] = [await times(5, () => ann.upload('one')), await ann.send('two')]
  await uploads.attach('note', [file], { user: users.ann })

  // A lock keeps one of our transactions open at the crash, while other connections are idle.
  const holder = await pool.connect()
  holder.on('error', () => {})
  await holder.query('BEGIN; SELECT * FROM bucketdrop_owners FOR UPDATE')
  const interrupted = ann.delete(file).catch((error) => error)
  await expect
    .poll(async () => (await pool.query('SELECT 1 FROM pg_locks WHERE NOT granted')).rowCount, {
      timeout: 30_000,
    })
    .toBe(1)
  await server.crash()
  holder.release(true)

  const failures = [interrupted, ann.begin('x'), ann.confirm(ticket)].map((call) =>
    call.catch((error) => error),
  )
  expect(await Promise.all(failures)).toMatchObject(Array(3).fill({ code: 'server_error', retryable: true }))
  await expect(uploads.sweep({ olderThan: 0 })).rejects.toThrow('The database failed')
  expect(await show(file.url, 'ann')).toBe(500)
  expect(errors.map(({ name }) => name)).toEqual(Array(4).fill('DatabaseError'))
  expect(errors.map(({ stack }) => stack).join()).not.toContain(new URL(server.url).password)

  await server.restart()
  expect([
    await show((await uploads.attached('note'))[0].url, 'ann'),
    await show((await ann.confirm(ticket)).url, 'ann'),
    await uploads.usage(acme),
  ]).toEqual(['one', 'two', { bytes: 18, files: 6, uploadingBytes: 0, quota: 100 }])
})
