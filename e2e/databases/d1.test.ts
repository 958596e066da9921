// Cloudflare D1 in workerd, as Wrangler runs it.
import { join } from 'node:path'
import { httpSigner } from '@bucketdrop/signing-client'
import { downloadFromLink } from '@bucketdrop/signing-client/internal'
import { startMockServer } from '@bucketdrop/testing/node'
import { convertV4MiniflareOptions, Miniflare } from 'miniflare'
import { build } from 'vite'
import { afterAll, expect, test } from 'vitest'
import { codeOf, countOf, times } from '../../packages/server/src/test-support/link-client.ts'
import { uploaderOn } from '../../packages/server/src/test-support/uploads/client.ts'
import { uploadsSuite } from '../../packages/server/src/test-support/uploads/suite.ts'

const mock = await startMockServer()
const [{ output }] = await build({
  configFile: false,
  logLevel: 'error',
  build: {
    write: false,
    minify: false,
    lib: { entry: join(import.meta.dirname, 'support/d1-worker.ts'), formats: ['es'] },
    rolldownOptions: { output: { codeSplitting: false } },
  },
})
const miniflare = new Miniflare({
  ...convertV4MiniflareOptions({
    modules: true,
    script: output[0].code,
    compatibilityDate: '2024-11-11',
    d1Databases: ['DB'],
    bindings: { STORE: mock.url },
  }),
  host: '127.0.0.1',
  cf: false,
  telemetry: { enabled: false },
})
afterAll(() => Promise.all([miniflare.dispose(), mock.close()]))
const { origin } = await miniflare.ready

const inWorker = (method) => async (given) => {
  const response = await fetch(`${origin}/${method}`, { method: 'POST', body: JSON.stringify(given) })
  if (!response.ok) throw new Error(await response.text())
  return response.json()
}

test('whole in a Worker, it migrates at once, and holds a quota and a download limit', async () => {
  const user = uploaderOn(httpSigner(`${origin}/api/uploads`))
  const uploaded = await times(5, () => user.upload('four').catch((error) => error))
  expect(countOf(uploaded.map(({ code }) => code ?? 'ok'))).toEqual({ ok: 2, quota_exceeded: 3 })
  const files = uploaded.filter(({ id }) => id)
  const { url } = await user.createLink({ files, expiresIn: 60, maxDownloads: 2 })
  expect(countOf(await times(5, () => codeOf(downloadFromLink(url, 0))))).toEqual({ ok: 2, link_used_up: 3 })
  expect(await (await fetch(await downloadFromLink(url, 1))).text()).toBe('four')
})

uploadsSuite('D1', () => ({
  bucket: mock.bucket,
  database: { dialect: 'sqlite', query: inWorker('query'), batch: inWorker('batch') },
}))
