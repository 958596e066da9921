// New apps on which `init` is run. Each is a folder inside an app that has the packages, as installs are slow.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { httpSigner } from '@bucketdrop/signing-client'
import { md5, send } from '../../packages/server/src/test-support/client.ts'
import { MiB, sha256 } from '../support/files.ts'
import { button, choose, rows } from '../support/page.ts'
import { expect } from '../support/test.ts'

export const NEXT = 'next@16.5.2'
export const OTHER_FRAMEWORKS = [
  ...['react-router', '@react-router/dev', '@react-router/node', '@react-router/fs-routes'].map(
    (name) => `${name}@8.5.5`,
  ),
  ...['isbot@5', 'vite@8.4.4', 'express@5', '@types/express@5', 'hono@5', '@hono/node-server@2'],
]

const TSCONFIG = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      ...{ strict: true, noUnusedLocals: true, noUnusedParameters: true, verbatimModuleSyntax: true },
      ...{ module: 'esnext', moduleResolution: 'bundler', target: 'es2022', jsx: 'react-jsx' },
      ...{ noEmit: true, allowImportingTsExtensions: true, skipLibCheck: true },
    },
  }),
}
const LAYOUT = 'export default ({ children }) => <html lang="en"><body>{children}</body></html>'
const NEXT_DEV = ['next', 'dev', '--hostname', '127.0.0.1', '--port', '0']

async function initialised(parent, name, dependencies, files) {
  const app = parent.nested(`new/${name}`)
  const versions = Object.fromEntries(['react', ...dependencies].map((dependency) => [dependency, '*']))
  app.write({ 'package.json': JSON.stringify({ type: 'module', dependencies: versions }), ...files })
  const output = await app.run(parent.bin('bucketdrop'), 'init')
  /** The lines of code that init told the user to add. */
  const printed = (pattern) =>
    output
      .split('\n')
      .filter((line) => pattern.test(line))
      .join('\n')
  return { ...app, printed }
}

/** JSON, because a body parser would take it. */
async function expectUploadAndLink(url) {
  const signer = httpSigner(`${url}/api/uploads`)
  const body = '{ "a": 1 }'
  const [{ ticket, request }] = await signer.begin([
    { name: 'a.json', size: body.length, type: 'application/json', md5: md5(body) },
  ])
  expect(new URL(request.url).origin).toBe(url)
  expect((await send(request, body)).status).toBe(200)
  const link = await signer.createLink({ files: await signer.confirm([ticket]), expiresIn: 60 })
  const download = await fetch(link.url, { method: 'POST', body: new URLSearchParams({ file: '0' }) })
  expect(await download.text()).toBe(body)
}

export async function expectRefusal(url, path = '/api/uploads') {
  const begun = httpSigner(url + path).begin([{ name: 'a', size: 1, type: '', md5: md5('a') }])
  await expect(begun).rejects.toThrow('only in development')
}

async function expectPage(url) {
  expect(await (await fetch(`${url}/upload`)).text()).toContain('bd-dropzone')
}

async function whileServing(starting, check) {
  const server = await starting
  await check(server.url)
  await server.close()
}

/** Uploads, shares and downloads. The dev server's watcher must not reload the page as files are stored. */
async function expectFirstDay({ page, disk }, url) {
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  await page.goto(`${url}/upload`)
  await expect(page.getByText('Up to 2 GB')).toBeVisible()
  await expect(page.locator('.bd-dropzone')).toHaveCSS('border-top-style', 'dashed')
  page.on('load', () => problems.push('The page was reloaded.'))
  const file = disk('Первый день.html', 12 * MiB)
  await choose(page, file.path)
  await expect(rows(page, 'done')).toHaveCount(1)
  await button(page, 'Create link').click()
  const link = await page.getByLabel('Share link').inputValue()
  expect(link).toContain(`${url}/api/uploads?link=`)

  const receiver = await page.context().newPage()
  await receiver.goto(link)
  const [download] = await Promise.all([
    receiver.waitForEvent('download'),
    button(receiver, 'Download').click(),
  ])
  expect(download.suggestedFilename()).toBe(file.name)
  expect(await sha256(await download.createReadStream())).toBe(file.hash)
  expect(problems).toEqual([])
  await page.goto('about:blank')
}

export async function expectFirstDayInNext(parent, user, { isTypeScript }) {
  const files = isTypeScript ? { ...TSCONFIG, 'app/layout.jsx': LAYOUT } : { 'src/app/layout.jsx': LAYOUT }
  const app = await initialised(parent, 'next', ['next'], files)
  await whileServing(app.start(...NEXT_DEV), (url) => expectFirstDay(user, url))
  if (isTypeScript) await whileServing(app.start(...NEXT_DEV, '--webpack'), expectUploadAndLink)
}

export async function expectPagesRouter(parent) {
  const app = await initialised(parent, 'pages', ['next'], {
    ...TSCONFIG,
    'pages/index.jsx': 'export default () => null',
  })
  await whileServing(app.start(...NEXT_DEV), (url) =>
    Promise.all([expectUploadAndLink(url), expectPage(url)]),
  )
}

/** With the printed lines in routes.js, and then with file routes. */
export async function expectReactRouter(parent) {
  const app = await initialised(parent, 'router', ['@react-router/dev', '@react-router/node', 'isbot'], {
    ...TSCONFIG,
    'vite.config.js':
      "import { reactRouter } from '@react-router/dev/vite'\nexport default { plugins: [reactRouter()] }",
    'app/root.jsx': "import { Outlet } from 'react-router'\nexport default () => <Outlet />",
    'app/routes.js': 'export default []',
  })
  for (const routes of [`[${app.printed(/^ +route\(/)}]`, 'flatRoutes()']) {
    app.write({
      'app/routes.js': `import { route } from '@react-router/dev/routes'
        import { flatRoutes } from '@react-router/fs-routes'
        export default ${routes}`,
    })
    await whileServing(app.start('vite', '--host', '127.0.0.1', '--port', '0'), async (url) => {
      await expectUploadAndLink(url)
      await expectPage(url)
    })
  }
}

const SERVERS = {
  express: (lines) => `import express from 'express'
    const app = express()
    ${lines}
    app.use(express.json())
    const server = app.listen(0, '127.0.0.1', () =>
      console.log('http://127.0.0.1:' + (server.address() as { port: number }).port))`,
  hono: (lines) => `import { serve } from '@hono/node-server'
    import { Hono } from 'hono'
    const app = new Hono()
    ${lines}
    serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => console.log('http://127.0.0.1:' + port))`,
}

/** Vite serves the app's folder, which has the bucket's directory in it. */
async function expectSecretHidden(app, url) {
  const path = '/.uploads/.env.secrets'
  expect(readFileSync(app.cwd + path, 'utf8')).toContain('signing')
  for (const address of [path, `${path}?raw`, `/@fs${app.cwd}${path}`])
    expect((await fetch(url + address)).status).toBe(403)
}

/** The route that init writes for Next.js, for a production build. */
export async function placeholderRoute(parent) {
  const app = await initialised(parent, 'route', ['next'], { 'app/layout.jsx': LAYOUT })
  const code = readFileSync(join(app.cwd, 'uploads.js'), 'utf8')
  return `${code.replace('export const', 'const')}export const { GET, POST, PUT } = uploads.handlers`
}

export async function expectViteWith(parent, name, user) {
  const app = await initialised(parent, name, ['vite', name], {
    ...TSCONFIG,
    'server/main.ts': SERVERS[name](''),
    'index.html': '<!doctype html><div id="app"></div><script type="module" src="/src/main.jsx"></script>',
    'src/main.jsx': `import { createRoot } from 'react-dom/client'
      import UploadPage from './UploadPage'
      createRoot(document.getElementById('app')).render(<UploadPage />)`,
  })
  app.write({ 'server/main.ts': SERVERS[name](app.printed(/'\.\/uploads\.|^ +app\./)) })
  const start = (env) => app.startNode('server/main.ts', env)
  for (const env of [
    {},
    { npm_lifecycle_event: 'start' },
    { NODE_ENV: 'production', npm_lifecycle_event: 'dev' },
  ])
    await whileServing(start(env), expectRefusal)
  await whileServing(start({ npm_lifecycle_event: 'dev' }), async (target) => {
    const proxy = app.printed(/target:/).replace('http://localhost:3000', target)
    app.write({ 'vite.config.js': `export default { server: { proxy: { ${proxy} } } }` })
    await whileServing(app.start('vite', '--host', '127.0.0.1', '--port', '0'), async (url) => {
      await expectUploadAndLink(url)
      await expectSecretHidden(app, url)
      if (user) await expectFirstDay(user, url)
    })
  })
}

/** One run for all the apps so far. */
export async function expectTypesToHold(parent) {
  parent.write({
    'new/tsconfig.json': TSCONFIG['tsconfig.json'].replace(/}$/, ', "exclude": ["*/next-env.d.ts"] }'),
  })
  const checked = await parent.run(parent.bin('tsc'), '-p', 'new', '--listFiles')
  expect(checked.match(/\/new\/.*upload/gi)).toHaveLength(13)
}
