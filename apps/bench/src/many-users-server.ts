// One app in a process of its own, on either constructor. At /quota, each user has a quota.
import { createSignerEndpoint, createUploads, s3, toNodeHandler } from '@bucketdrop/server'
import { postgres } from '@bucketdrop/server/database'
import { Pool } from 'pg'
import { listen } from './listen.ts'

const [name, endpoint = '', connectionString] = process.argv.slice(2)
const QUOTA = 2 ** 30
const credentials = { accessKeyId: 'MOCKACCESSKEY', secretAccessKey: 'mock-secret-key' }
const common = {
  bucket: s3({ endpoint, bucket: 'uploads', region: 'us-east-1', credentials }),
  secret: 'a secret for the benchmark, long enough to be accepted',
  authorize: ({ headers }: Request) => ({ id: headers.get('x-user') ?? '' }),
  links: true,
} as const
const database = postgres(new Pool({ connectionString }))

async function handlerAt(url: string, hasQuota: boolean) {
  if (name === 'createUploads') {
    const uploads = createUploads({ ...common, url, database, quota: hasQuota ? QUOTA : undefined })
    await uploads.migrate()
    return toNodeHandler(uploads)
  }
  // A real app would also ask its own database how much is used.
  const limits = hasQuota ? () => ({ bytesLeft: QUOTA }) : undefined
  return toNodeHandler(createSignerEndpoint({ ...common, name: url, limits, onUploaded() {} }))
}

const [plain, withQuota] = [await handlerAt('/plain', false), await handlerAt('/quota', true)]
const { port } = await listen((request, response) =>
  (request.url?.startsWith('/quota') ? withQuota : plain)(request, response),
)
process.send?.(port)
process.on('disconnect', () => process.exit())
