// Uploads and downloads a second, with many users at once on one server process.
import { fork } from 'node:child_process'
import { createHash, randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { join } from 'node:path'
import { toNodeHandler } from '@bucketdrop/server'
import { httpSigner, type SignedRequest } from '../../../packages/signing-client/src/index.ts'
import { downloadFromLink } from '../../../packages/signing-client/src/internal.ts'
import { createMockBucket } from '../../../packages/testing/src/index.ts'
import { startPostgres } from '../../../scripts/postgres.ts'
import type { Case } from './case.ts'
import { listen } from './listen.ts'

const USERS = 200
const TURNS = 2
const BODY = 'x'.repeat(1024)
const FILE = { name: 'a.txt', type: 'text/plain', size: BODY.length, file: new File([BODY], 'a.txt') }
const MD5 = createHash('md5').update(BODY).digest('base64')

function only<Value>([outcome]: Value[]): Exclude<Value, Error> {
  if (!outcome || outcome instanceof Error) throw outcome
  return outcome as Exclude<Value, Error>
}

async function upload(signer: ReturnType<typeof httpSigner>) {
  const begun = only(await signer.begin([{ ...FILE, md5: MD5 }]))
  const { url, headers } = (begun as { request: SignedRequest }).request
  if (!(await fetch(url, { method: 'PUT', headers, body: BODY })).ok)
    throw new Error('The bucket refused a file.')
  return only(await signer.confirm([begun.ticket]))
}

async function measure(name: string, databaseUrl: string): Promise<object> {
  // Each run has an empty bucket, in memory.
  let calls = 0
  const store = await listen((request, response) => {
    calls++
    serve(request, response)
  })
  const mock = createMockBucket({ url: `http://127.0.0.1:${store.port}` })
  const serve = toNodeHandler(mock)
  const server = fork(join(import.meta.dirname, 'many-users-server.ts'), [name, mock.url, databaseUrl])
  const exited = once(server, 'exit')
  try {
    const [port] = await Promise.race([
      once(server, 'message'),
      exited.then(() => Promise.reject(new Error('The server did not start.'))),
    ])
    const signersAt = (path: string) =>
      Array.from({ length: USERS }, () =>
        httpSigner(`http://127.0.0.1:${port}${path}`, { headers: { 'x-user': randomUUID() } }),
      )

    /** Each user does the work a few times in turn. The user's own request to the bucket is not counted as a call. */
    async function rateOf<User>(figure: string, users: User[], work: (user: User) => Promise<unknown>) {
      const [start, callsBefore] = [performance.now(), calls]
      await Promise.all(
        users.map(async (user) => {
          for (let turn = 0; turn < TURNS; turn++) await work(user)
        }),
      )
      const count = USERS * TURNS
      return {
        [figure]: count / ((performance.now() - start) / 1000),
        [`${figure}Calls`]: (calls - callsBefore) / count - 1,
      }
    }

    const plain = signersAt('/plain')
    // This also warms the server up.
    const links = await Promise.all(
      plain.map(async (signer) =>
        signer.createLink({ files: [await upload(signer)], expiresIn: 600, maxDownloads: 100 }),
      ),
    )
    return {
      ...(await rateOf('uploads', plain, upload)),
      ...(await rateOf('underQuota', signersAt('/quota'), upload)),
      ...(await rateOf('downloads', links, async ({ url }) => {
        if ((await (await fetch(await downloadFromLink(url, 0))).text()) !== BODY)
          throw new Error('A download gave other bytes.')
      })),
    }
  } finally {
    server.kill()
    await exited
    store.close()
  }
}

const FIGURES = ['uploads', 'underQuota', 'downloads']

export const MANY_USERS: Case = {
  title: `${USERS} users at once: files a second, and the server's calls to the bucket for each`,
  figures: [...FIGURES, ...FIGURES.map((figure) => `${figure}Calls`)],
  async entries(_, atEnd) {
    const { url, close } = await startPostgres({ fsync: 'on' })
    atEnd(close)
    return Object.fromEntries(
      ['createUploads', 'createSignerEndpoint'].map((name) => [name, () => measure(name, url)]),
    )
  },
  targets: [],
}
