// The Worker that d1.test.ts runs. It serves an app on D1, and lends its driver to the suite at /query and /batch.
import { createUploads, s3 } from '@bucketdrop/server'
import { sqlite } from '@bucketdrop/server/database'

const credentials = { accessKeyId: 'MOCKACCESSKEY', secretAccessKey: 'mock-secret-key' }

export default {
  async fetch(request, { DB, STORE }) {
    const database = sqlite(DB)
    const method = database[new URL(request.url).pathname.slice(1)]
    if (method)
      return method(await request.json()).then(
        (rows) => Response.json(rows),
        ({ message }) => new Response(message, { status: 500 }),
      )
    const uploads = createUploads({
      bucket: s3({ endpoint: STORE, bucket: 'uploads', region: 'us-east-1', credentials }),
      secret: 'a secret for tests, long enough to be accepted',
      database,
      authorize: () => ({ id: 'worker' }),
      quota: 10,
      links: true,
    })
    await uploads.migrate()
    return uploads.fetch(request)
  },
}
