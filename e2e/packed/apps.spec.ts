// The manual's own snippets, from the packed tarballs, in apps outside this checkout.

import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { httpSigner } from '@bucketdrop/signing-client'
import sirv from 'sirv'
import { schemaSql } from '../../packages/server/src/database/schema.ts'
import { md5, send } from '../../packages/server/src/test-support/client.ts'
import { MiB, sha256 } from '../support/files.ts'
import { button, choose, rows } from '../support/page.ts'
import { sample } from '../support/samples.ts'
import { listen } from '../support/servers.ts'
import { expect, ROOT } from '../support/test.ts'
import { REACT_19, tarballs, test } from './app-fixture.ts'
import * as init from './init-apps.ts'
import { expectNextImage, NEXT_IMAGE_FILES } from './next-image.ts'
import { expectServerParts, SERVER_PARTS_FILES } from './server-parts.ts'
import { BABEL_PRESETS, expectPassing, JEST, JEST_APP, TESTING_LIBRARY } from './user-tests.ts'

const AUTH = "export const currentUser = async (_request: Request) => ({ id: 'ann' })"

async function expectUploadAndShare(page, url, disk) {
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on(
    'console',
    (message) =>
      message.type() === 'error' && !message.text().includes('404') && problems.push(message.text()),
  )
  await page.goto(url)
  // The limit comes from the endpoint, so the page is live by now.
  await expect(page.getByText('Up to 2 GB')).toBeVisible()
  await expect(page.locator('.bd-dropzone')).toHaveCSS('border-top-style', 'dashed')
  // Hashing ends in btoa, so without it the upload succeeds only if the worker has loaded and works.
  await page.evaluate(() => Object.assign(window, { btoa: undefined }))
  const file = disk('Отчёт.bin', 12 * MiB)
  await choose(page, file.path)
  await expect(rows(page, 'done')).toHaveCount(1)
  await button(page, 'Create link').click()
  const link = await page.getByLabel('Share link').inputValue()
  const download = await fetch(link, { method: 'POST', body: new URLSearchParams({ file: '0' }) })
  expect(await sha256(download.body)).toBe(file.hash)
  expect(problems).toEqual([])
}

const THEMES = readdirSync(join(ROOT, 'packages/react/src/themes'))

/** The Vite app has a second view, with a theme and a locale imported alone. */
async function expectThemeAndLocale(page, url, app, name) {
  await page.goto(`${url}/?themed`)
  await expect(button(page, 'Копировать ссылку')).toHaveCSS('background-color', 'rgb(1, 2, 3)')
  const resolve = `for (const theme of ${JSON.stringify(THEMES)}) require.resolve('${name}/themes/' + theme)
    console.log(require('${name}/locales/zh-hans').zhHans.code)`
  // Without require(esm), Node takes the CommonJS copy, as Jest does.
  expect(await app.run('node', '--no-experimental-require-module', '-e', resolve)).toContain('zh-Hans')
}

async function expectManagedLink(endpoint) {
  const signer = httpSigner(endpoint)
  const [{ ticket, request }] = await signer.begin([{ name: 'a.txt', size: 5, type: '', md5: md5('hello') }])
  await send(request, 'hello')
  const { url } = await signer.createLink({
    files: await signer.confirm([ticket]),
    expiresIn: 60,
    maxDownloads: 1,
  })
  expect(await (await fetch(url, { headers: { 'accept-language': 'ru' } })).text()).toContain('Скачать')
  const download = () => fetch(url, { method: 'POST', body: new URLSearchParams({ file: '0' }) })
  expect([await (await download()).text(), (await download()).status]).toEqual(['hello', 410])
}

async function expectRequestPage(page, endpoint, disk) {
  await page.goto((await httpSigner(endpoint).createRequest({ expiresIn: 60 })).url)
  await choose(page, disk('asked.txt', 100).path)
  await button(page, 'Send files').click()
  await expect(page.getByText('1 file was sent.')).toBeVisible()
}

// The README's route, with a SQLite in memory in place of its PostgreSQL.
const ROUTE = sample('app/api/uploads/route.ts').replace('{ postgres }', '{ sqlite as postgres }')
const POOL = `export const pool = new (process.getBuiltinModule('node:sqlite').DatabaseSync)(':memory:')
  pool.exec(${JSON.stringify(schemaSql())})`

const VITE_APP = {
  'index.html': '<!doctype html><div id="app"></div><script type="module" src="/main.tsx"></script>',
  'main.tsx': `import { StrictMode } from 'react'
    import { createRoot } from 'react-dom/client'
    import Page from './page.tsx'
    import Themed from './themed.tsx'
    createRoot(document.getElementById('app')!).render(<StrictMode>{location.search ? <Themed /> : <Page />}</StrictMode>)`,
  'themed.tsx': `import '@bucketdrop/react/themes/bootstrap.css'
    import { ShareLink } from '@bucketdrop/react'
    import { ru } from '@bucketdrop/react/locales/ru'
    export default () => <div style={{ '--bs-primary': '#010203' }}><ShareLink url="https://example.com/a" locale={ru} /></div>`,
  'page.tsx': sample('app/page.tsx'),
  'auth.ts': AUTH,
  'route.ts': ROUTE.replace('@/auth', './auth.ts').replace('@/services', './services.ts'),
  'services.ts': POOL,
  'vite.config.ts': `import { toNodeHandler } from '@bucketdrop/server'
    import { POST } from './route.ts'
    const mount = (server) => void server.middlewares.use('/api/uploads', toNodeHandler({ fetch: POST }))
    export default { plugins: [{ name: 'uploads', configureServer: mount, configurePreviewServer: mount }] }`,
}
const onLoopback = ['--host', '127.0.0.1', '--port', '0']

test('a Vite app on React 18, built and in development', async ({ page, app, disk }) => {
  await app.create(VITE_APP, [...tarballs(), 'react@18.3.1', 'react-dom@18.3.1', 'vite@8.4.4'])
  await app.run(app.bin('vite'), 'build')
  const { url } = await app.start('vite', 'preview', ...onLoopback)
  await expectUploadAndShare(page, url, disk)
  await expectThemeAndLocale(page, url, app, '@bucketdrop/react')
  await expectUploadAndShare(page, (await app.start('vite', ...onLoopback)).url, disk)
  expect(await app.run(app.bin('bucketdrop'), 'doctor', '--origin', 'https://app.example')).toContain(
    'The bucket is ready.',
  )
})

test('a Next.js App Router production build, next/jest, and init in each framework', async ({
  page,
  app,
  disk,
}) => {
  const files = {
    'app/layout.tsx':
      'export default function Layout({ children }: { children: React.ReactNode }) { return <html lang="en"><body>{children}</body></html> }',
    'app/page.tsx': sample('app/page.tsx'),
    'app/api/uploads/route.ts': ROUTE,
    'app/api/files/route.ts': sample('app/api/files/route.ts', 'docs/without-a-database/endpoint.md'),
    'app/api/ask/route.ts': `import { createSignerEndpoint } from '@bucketdrop/server'
      import { bucket } from '@/services'
      export const { GET, POST } = createSignerEndpoint({
        bucket, secret: process.env.BUCKETDROP_SECRET, authorize: () => ({ id: 'ann' }), links: true, allowUploadLinks: true,
      }).handlers`,
    ...NEXT_IMAGE_FILES,
    ...SERVER_PARTS_FILES,
    'services.ts': `import { bucketFromEnv } from '@bucketdrop/server/env'; export const bucket = bucketFromEnv(process.env)!
${POOL}`,
    // A server component can use them only if the package says "use client".
    'app/server/page.tsx': `import { ShareLink } from '@bucketdrop/react'
      import { ru } from '@bucketdrop/react/locales/ru'
      import '@bucketdrop/react/themes/shadcn.css'
      import '@bucketdrop/react/themes/mui.css'
      export default function Page() { return <ShareLink url="https://example.com/a" locale={ru} /> }`,
    'auth.ts': AUTH,
    'tsconfig.json': JSON.stringify({ compilerOptions: { strict: true, paths: { '@/*': ['./*'] } } }),
  }
  await app.create(files, [
    ...tarballs(),
    ...REACT_19,
    ...TESTING_LIBRARY,
    ...JEST,
    init.NEXT,
    ...init.OTHER_FRAMEWORKS,
    'typescript@5.9',
    '@types/react@19',
    '@types/node@24',
  ])
  app.write({ 'app/api/placeholder/route.js': await init.placeholderRoute(app) })
  await app.run(app.bin('next'), 'build')
  const { url } = await app.start('next', 'start', '--hostname', '127.0.0.1', '--port', '0')
  await expectUploadAndShare(page, url, disk)
  expect(await (await fetch(`${url}/server`)).text()).toContain('Копировать ссылку')
  await expectServerParts(url)
  await expectManagedLink(`${url}/api/files`)
  await expectRequestPage(page, `${url}/api/ask`, disk)
  await init.expectRefusal(url, '/api/placeholder')
  await test.step('next/image', () => expectNextImage(page, url))

  app.write({
    'upload.test.tsx': JEST_APP['upload.test.tsx'],
    'jest.config.cjs': `${sample('jest.config.cjs')}module.exports = require('next/jest')({ dir: '.' })(module.exports)`,
  })
  await expectPassing(app, 'jest', 'upload.test')

  await test.step('init in Next.js', () =>
    init.expectFirstDayInNext(app, { page, disk }, { isTypeScript: true }))
  await test.step('init in the Pages Router', () => init.expectPagesRouter(app))
  await test.step('init in React Router', () => init.expectReactRouter(app))
  await test.step('init in Vite with Express', () => init.expectViteWith(app, 'express', { page, disk }))
  await test.step('init in Vite with Hono', () => init.expectViteWith(app, 'hono'))
  await test.step("init's types", () => init.expectTypesToHold(app))
})

test('an install from git gives the package bucketdrop', async ({ page, app, disk }) => {
  const files = Object.fromEntries(
    Object.entries({ ...VITE_APP, ...JEST_APP }).map(([name, content]) => [
      name,
      content.replaceAll('@bucketdrop/', 'bucketdrop/'),
    ]),
  )
  await app.create(files, [
    `git+file://${ROOT}`,
    ...REACT_19,
    ...TESTING_LIBRARY,
    ...JEST,
    ...BABEL_PRESETS,
    init.NEXT,
    'vite@8.4.4',
  ])
  await app.run(app.bin('vite'), 'build')
  const { url } = await app.start('vite', 'preview', ...onLoopback)
  await expectUploadAndShare(page, url, disk)
  await expectThemeAndLocale(page, url, app, 'bucketdrop/react')
  expect(await app.run(app.bin('bucketdrop'), 'cors', '--origin', 'https://app.example')).toContain(
    'AllowedOrigins',
  )
  await expectPassing(app, 'jest', 'upload.test')
  await test.step('init in Next.js', () =>
    init.expectFirstDayInNext(app, { page, disk }, { isTypeScript: false }))
})

test("a user's own Storybook story", async ({ page, app, disk, closing }) => {
  const files = {
    'upload.stories.tsx': sample('upload.stories.tsx'),
    '.storybook/main.ts': `import { msw } from 'msw/vite'
      export default { framework: '@storybook/react-vite', stories: ['../*.stories.tsx'], addons: ['msw-storybook-addon'],
        viteFinal: (config) => ({ ...config, plugins: [...config.plugins, msw({ mode: 'worker-only' })] }) }`,
    '.storybook/preview.ts':
      "import { mswLoader } from 'msw-storybook-addon/csf3'\nexport default { loaders: [mswLoader()] }",
  }
  await app.create(files, [
    ...tarballs(),
    ...REACT_19,
    'msw@3.0.11',
    'vite@8.4.4',
    'storybook@11.0.5',
    '@storybook/react-vite@11.0.5',
    'msw-storybook-addon@3.0.3',
  ])
  await app.run(app.bin('storybook'), 'build', '--quiet', '--disable-telemetry')
  const { url } = closing(await listen(sirv(join(app.cwd, 'storybook-static'))))
  await page.goto(`${url}/iframe.html?id=upload--default`)
  await choose(page, disk('a.bin', MiB).path)
  await expect(page.getByRole('progressbar')).toHaveAttribute('aria-valuenow', /^[1-9]\d?$/)
  await expect(rows(page, 'done')).toHaveCount(1)
})
