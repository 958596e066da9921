import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { localBucket } from '@bucketdrop/local'
import { createSignerEndpoint, createUploads, toNodeHandler } from '@bucketdrop/server'
import { bucketFromEnv } from '@bucketdrop/server/env'
import { createMockEndpoint, mockUploads } from '@bucketdrop/testing'
import { startMockServer } from '@bucketdrop/testing/node'
import { test as base, expect } from '@playwright/test'
import sirv from 'sirv'
import { sha256, writeSeeded } from './files.ts'
import { listen, SECRET } from './servers.ts'
import { takeUnfiredFaults, watchRoutes } from './unused-mocks.ts'

export { expect }
export const ROOT = join(import.meta.dirname, '../..')

function tempFolder(closing) {
  const folder = mkdtempSync(join(tmpdir(), 'bucketdrop-e2e-'))
  closing({ close: () => rmSync(folder, { recursive: true, force: true }) })
  return folder
}

export const test = base.extend({
  // Playwright starts to catch file pickers some time after the first listener is added, and a key press can get there first.
  async page({ page }, use) {
    page.on('filechooser', () => {})
    const unusedRoutes = watchRoutes(page)
    await use(page)
    expect(unusedRoutes(), 'Routes that matched no request').toEqual([])
  },

  /** Takes things with a `close`, and closes them after the test. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async closing({}, use) {
    const opened = []
    await use((thing) => {
      opened.push(thing)
      return thing
    })
    for (const thing of opened.reverse()) await thing.close()
    expect(takeUnfiredFaults(), 'Injected faults that never fired').toEqual([])
  },

  /** A folder for the test's files. `disk(name, size)` writes one. */
  async disk({ closing }, use) {
    const folder = tempFolder(closing)
    const write = (name, size, seed = name) => ({
      name,
      path: join(folder, name),
      hash: writeSeeded(join(folder, name), size, seed),
    })
    await use(Object.assign(write, { folder }))
  },

  /**
   * Opens the lab page in front of an endpoint and this project's store. With `local`, the local bucket takes the mock's place.
   * With `uploads`, the endpoint is `createUploads` with those options.
   * An uncaught error or a React warning fails the test.
   */
  async lab({ page, closing }, use, { project }) {
    const problems = []
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => {
      if (
        message.type() === 'error' &&
        !/Failed to load resource|CORS|Content Security Policy|TrustedScriptURL|unsafe header/.test(
          message.text(),
        )
      )
        problems.push(message.text())
    })

    await use(
      async ({
        provider,
        extraHosts,
        minPartSize,
        bucket: given,
        local = false,
        host = '127.0.0.1',
        headers = {},
        routes,
        instances = 1,
        uploads,
        ...options
      } = {}) => {
        const isReal = ['ceph', 'swift', 'self-hosted'].includes(project.name)
        const mock =
          isReal || local ? undefined : closing(await startMockServer({ provider, extraHosts, minPartSize }))
        const onDisk = local && !isReal ? localBucket({ directory: tempFolder(closing) }) : undefined
        const bucket = given ?? mock?.bucket ?? onDisk ?? bucketFromEnv(process.env)
        const stored = []
        const settings = {
          secret: SECRET,
          authorize: () => ({ id: 'ann' }),
          onError() {},
          onUploaded: (file) => void stored.push(file),
          ...options,
        }
        function createEndpoint() {
          const ofUploads = { authorize: settings.authorize, onError() {}, ...uploads }
          if (uploads)
            return mock
              ? mockUploads({ bucket: mock, ...ofUploads })
              : createUploads({ bucket, ...ofUploads })
          return mock ? createMockEndpoint(mock, settings) : createSignerEndpoint({ bucket, ...settings })
        }
        const endpoints = Array.from({ length: instances }, createEndpoint)
        const handlers = endpoints.map(toNodeHandler)
        const assets = sirv(join(ROOT, 'e2e/lab/dist'))
        let calls = 0
        const server = closing(
          await listen((request, response) => {
            for (const [name, value] of Object.entries(headers)) response.setHeader(name, value)
            const handler =
              request.url.split('?')[0] === '/api/uploads'
                ? handlers[calls++ % instances]
                : (routes?.[request.url] ?? assets)
            handler(request, response)
          }),
        )
        const url = `http://${host}:${server.port}`
        await page.goto(url)
        const hashOf = async (key) =>
          sha256(
            (await fetch((await bucket.internal.presign({ method: 'GET', key, expiresIn: 600 })).url)).body,
          )
        return {
          url,
          mock,
          stored,
          endpoint: endpoints[0],
          hashOf,
          /** Renders `<Uploader>` with these props. */
          mount: (props, on = page) =>
            on.evaluate((given) => render(h(Uploader, { signer, ...given })), props),
          async expectStored(file) {
            await expect.poll(() => stored.length).toBeGreaterThan(0)
            expect(await hashOf(stored.at(-1).key)).toBe(file.hash)
          },
        }
      },
    )
    expect(problems).toEqual([])
  },
})
