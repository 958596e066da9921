// An endpoint in a process of its own, so that a test can limit its memory.
import { createServer } from 'node:http'
import { localBucket } from '@bucketdrop/local'
import { createSignerEndpoint, toNodeHandler } from '@bucketdrop/server'

const bucket = localBucket({ directory: process.argv[2] })
const { url } = await bucket.presign({ method: 'PUT', key: 'a', expiresIn: 600 })
const endpoint = createSignerEndpoint({ bucket, authorize: () => null })
const server = createServer(toNodeHandler(endpoint)).listen(0, '127.0.0.1', () =>
  process.send({ port: server.address().port, putPath: `/${new URL(url).search}&object=a` }),
)
process.on('disconnect', () => process.exit())
