// One instance of an app, in a process of its own. It serves `createUploads`, and its methods at /call.
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { createUploads, s3, toNodeHandler } from '@bucketdrop/server'
import { postgres } from '@bucketdrop/server/database'
import { Pool } from 'pg'

const credentials = { accessKeyId: 'MOCKACCESSKEY', secretAccessKey: 'mock-secret-key' }
let uploads: ReturnType<typeof createUploads>
let pool: Pool | undefined
let errors = []

const own = {
  async configure({ store, databaseUrl, ...options }) {
    await pool?.end()
    pool = new Pool({ connectionString: databaseUrl })
    errors = []
    uploads = createUploads({
      bucket: s3({ endpoint: store, bucket: 'uploads', region: 'us-east-1', credentials }),
      secret: 'a secret for tests, long enough to be accepted',
      database: postgres(pool),
      authorize: ({ headers }) => JSON.parse(headers.get('x-user')),
      onError: ({ message }) => errors.push(message),
      ...options,
    })
  },
  errors: async () => errors,
}

const server = createServer(async (incoming, outgoing) => {
  if (incoming.url !== '/call') return toNodeHandler(uploads)(incoming, outgoing)
  const [method, ...args] = await json(incoming)
  const answer = await (own[method] ?? uploads[method])(...args).then(
    (result) => ({ result }),
    ({ code, message }) => ({ error: { code, message } }),
  )
  outgoing.end(JSON.stringify(answer))
})
server.keepAliveTimeout = 0
server.listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('disconnect', () => process.exit())
