// The endpoint on Cloudflare's own runtime, where a request's I/O ends when the request is cancelled.
import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { createServer, type ServerResponse } from 'node:http'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { httpSigner } from '@bucketdrop/signing-client'
import { downloadFromLink, openLink } from '@bucketdrop/signing-client/internal'
import { createMockBucket } from '@bucketdrop/testing'
import { build } from 'vite'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { clientOf } from '../../packages/server/src/test-support/client.ts'

const mock = createMockBucket()
/** While this is set, the store answers nothing, and the Worker is told to cancel once a call has arrived. */
let held: PromiseWithResolvers<ServerResponse> | undefined
const store = createServer(async (incoming, outgoing) => {
  const { method, url, headers } = incoming
  const body = Buffer.concat(await incoming.toArray())
  if (url === '/cancel') return held.promise.then(() => outgoing.end())
  if (held) return held.resolve(outgoing)
  if (url === '/keys') return outgoing.end('keys')
  const request = new Request(`http://${headers.host}${url}`, {
    method,
    headers,
    body: body.length ? body : undefined,
  })
  const response = await mock.fetch(request)
  outgoing.writeHead(response.status, Object.fromEntries(response.headers))
  outgoing.end(Buffer.from(await response.arrayBuffer()))
})

// The Worker can reach the store and nothing else. 2024-11-11 is the oldest date that the manual allows.
const configFor = (address) => `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "app", worker = (
      modules = [(name = "app.js", esModule = embed "app.js")],
      compatibilityDate = "2024-11-11",
      bindings = [(name = "STORE", text = "http://${address}")],
      globalOutbound = "store",
    )),
    (name = "store", external = (address = "${address}", http = ())),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "app")],
);`

let folder = ''
let workerd: ChildProcess
let origin = ''

beforeAll(async () => {
  await once(store.listen(0, '127.0.0.1'), 'listening')
  folder = await mkdtemp(join(tmpdir(), 'bucketdrop-workerd-'))
  const entry = join(import.meta.dirname, '../support/worker-app.ts')
  await build({
    configFile: false,
    logLevel: 'error',
    build: {
      outDir: folder,
      minify: false,
      lib: { entry, formats: ['es'], fileName: () => 'app.js' },
      // One file, as Wrangler makes it.
      rolldownOptions: { output: { codeSplitting: false } },
    },
  })
  await writeFile(join(folder, 'config.capnp'), configFor(`127.0.0.1:${store.address().port}`))
  workerd = spawn(
    createRequire(import.meta.url)('workerd').default,
    ['serve', 'config.capnp', '--control-fd=3'],
    {
      cwd: folder,
      stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
    },
  )
  const { value } = await workerd.stdio[3].iterator({ destroyOnReturn: false }).next()
  if (!value) throw new Error('workerd did not start.')
  origin = `http://127.0.0.1:${JSON.parse(value).port}`
}, 60_000)

afterAll(async () => {
  workerd?.kill('SIGKILL')
  store.close().closeAllConnections()
  await rm(folder, { recursive: true, force: true })
})

/** Requests to `path` of the Worker, whatever address the client believes in. */
function userOf(path, extraHeaders = []) {
  const relay = async (request) =>
    fetch(origin + path, {
      method: 'POST',
      headers: [...request.headers, ...extraHeaders],
      body: await request.text(),
    })
  return clientOf({ fetch: relay })
}

test("serves a request's page and its script", async () => {
  const { url } = await httpSigner(`${origin}/plain`).createRequest({ expiresIn: 60 })
  const [, address] = /<script [^>]*src="(.+?)"/.exec(await (await fetch(url)).text())
  const script = await fetch(new URL(address, url))
  expect(script.headers.get('cache-control')).toContain('immutable')
  expect(await script.text()).toContain('Send files')
})

test('uploads, views, links and deletes', async () => {
  const ann = userOf('/plain')
  const whole = await ann.upload('hello', { md5: undefined })
  const { ticket } = await ann.begin('in parts')
  await ann.sendPart(ticket, 1, 'in parts')
  const joined = await ann.confirm(ticket)
  expect([await ann.read(whole), await ann.read(joined)]).toEqual(['hello', 'in parts'])

  const { url } = await httpSigner(`${origin}/plain`).createLink({
    files: [joined],
    expiresIn: 60,
    password: 'fig',
    maxDownloads: 1,
  })
  const { pass } = await openLink(url, { password: 'fig' })
  expect(await (await fetch(await downloadFromLink(url, 0, pass))).text()).toBe('in parts')
  await expect(downloadFromLink(url, 0, pass)).rejects.toMatchObject({ code: 'link_used_up' })
  await ann.delete(whole)
  expect(await mock.read(whole.key)).toBeUndefined()
})

test.each([
  ['probe', (user) => user.describe()],
  ['credentials', (user) => user.begin('in parts')],
  ['rotation', (user, ticket) => user.confirm(ticket)],
])('a request that is cancelled during the %s does not hold up later ones', async (name, firstCall) => {
  const ann = userOf(`/${name}`)
  // A rotation is recorded at the first confirm of a real ticket.
  const { ticket } = name === 'rotation' ? await ann.begin('in parts') : {}
  held = Promise.withResolvers()
  const dropped = held.promise.then((unanswered) => once(unanswered, 'close'))
  await Promise.all([firstCall(userOf(`/${name}`, [['x-cancel', '1']]), ticket).catch(() => {}), dropped])
  held = undefined

  const files = await Promise.all(['a', 'b', 'c'].map((body) => ann.upload(body)))
  expect(await Promise.all(files.map((file) => ann.read(file)))).toEqual(['a', 'b', 'c'])
})
