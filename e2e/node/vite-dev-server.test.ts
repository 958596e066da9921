import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { localBucket } from '@bucketdrop/local'
import { createServer } from 'vite'
import { expect, onTestFinished, test, vi } from 'vitest'
import { init } from '../../packages/server/src/cli/init/init.ts'
import { listen } from '../support/servers.ts'

async function startVite(root, settings) {
  const vite = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    server: { ...settings, middlewareMode: true, ws: false, watch: null },
  })
  const server = await listen(vite.middlewares)
  onTestFinished(async () => {
    server.close()
    await vite.close()
  })
  return { get: (path) => fetch(server.url + path), denied: vite.config.server.fs.deny }
}

test("the line that init prints keeps Vite from serving the local bucket's files", async () => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'bucketdrop-vite-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const dependencies = { vite: '*', express: '*', react: '*', bucketdrop: '*' }
  writeFileSync(join(root, 'package.json'), JSON.stringify({ dependencies }))
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  expect(init(root)).toBe(0)
  const line = /fs: .*/.exec(log.mock.calls[0][0])[0]

  const bucket = localBucket({ directory: join(root, '.uploads') })
  const { url, headers } = await bucket.presign({
    method: 'PUT',
    key: 'note',
    expiresIn: 60,
    headers: { 'content-length': '7' },
  })
  await bucket.hosted.fetch(new Request(url, { method: 'PUT', headers, body: 'private' }))
  const objects = join(root, '.uploads/objects')
  const path = `/${relative(root, objects)}/${readdirSync(objects)[0]}`

  await bucket.hosted.database.query({ text: 'CREATE TABLE t (n bigint)', values: [] })
  const database = '/.uploads/database/.env.sqlite'
  expect(existsSync(root + database)).toBe(true)

  const plain = await startVite(root, {})
  for (const address of [database, `${database}?raw`, `/@fs${root}${database}`])
    expect((await plain.get(address)).status).toBe(403)
  expect(await (await plain.get(path)).text()).toContain('private')

  const guarded = await startVite(root, new Function(`return { ${line} }`)())
  for (const address of [path, `${path}?raw`, `/@fs${root}${path}`])
    expect((await guarded.get(address)).status).toBe(403)
  expect(guarded.denied).toEqual(expect.arrayContaining(plain.denied))
})
