// What init writes is compiled and run in e2e/packed.
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { runCli } from '../cli.ts'

const TARBALLS = ['@bucketdrop/server', '@bucketdrop/local', '@bucketdrop/react']
const manifest = (names, rest) => ({
  'package.json': JSON.stringify({
    dependencies: Object.fromEntries(names.map((name) => [name, '*'])),
    ...rest,
  }),
})
const uses = (...names) => manifest([...names, 'react', ...TARBALLS], { type: 'module' })
const TS = { 'tsconfig.json': '{}' }
const NEXT = { ...uses('next'), ...TS, 'app/layout.tsx': '' }
const ROUTER = {
  ...uses('@react-router/dev', 'vite', 'express'),
  ...TS,
  'app/routes.ts': 'export default []',
}
const FILE_ROUTES = { ...ROUTER, 'app/routes.ts': 'export default flatRoutes()' }

function appWith(files, folder = '.') {
  const root = mkdtempSync(join(tmpdir(), 'bucketdrop-init-'))
  onTestFinished(() => {
    vi.restoreAllMocks()
    rmSync(root, { recursive: true })
  })
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), content)
  }
  const contents = () =>
    Object.fromEntries(
      readdirSync(root, { recursive: true, withFileTypes: true }).map((entry) => {
        const path = join(entry.parentPath, entry.name)
        return [relative(root, path), entry.isFile() ? readFileSync(path, 'utf8') : null]
      }),
    )
  async function init(...args) {
    const before = contents()
    const lines = []
    vi.spyOn(process, 'cwd').mockReturnValue(join(root, folder))
    for (const method of ['log', 'error'])
      vi.spyOn(console, method).mockImplementation((line) => lines.push(line))
    const code = await runCli(['init', ...args])
    const after = contents()
    // No run may change what was there, and a failed run may not even leave a folder.
    expect(after).toEqual(code === 0 ? { ...after, ...before } : before)
    const created = Object.entries(after).filter(([path, content]) => content && !(path in before))
    return { code, output: lines.join('\n'), created: Object.fromEntries(created) }
  }
  return { root, init }
}

test.each([
  ['app/', NEXT, 'app/api/uploads/route.ts app/upload/page.tsx uploads.ts', /open \/upload/],
  [
    'src/app/ in JavaScript',
    { ...uses('next'), 'src/app/layout.js': '' },
    'src/app/api/uploads/route.js src/app/upload/page.jsx src/uploads.js',
    /replace authorize in src\/uploads\.js/,
  ],
  [
    'root layouts in route groups',
    { ...uses('next'), ...TS, 'app/(shop)/layout.tsx': '' },
    'app/api/uploads/route.ts app/upload/layout.tsx app/upload/page.tsx uploads.ts',
    /App Router/,
  ],
  [
    'a base path',
    { ...NEXT, 'next.config.mjs': "export default {\n // output: 'export',\n basePath: '/shop' }" },
    'app/api/uploads/route.ts app/upload/page.tsx uploads.ts',
    /open \/shop\/upload/,
  ],
  [
    'the Pages Router',
    { ...uses('next'), ...TS, 'src/pages/index.tsx': '' },
    'src/pages/api/uploads.ts src/pages/upload.tsx src/uploads.ts',
    /Pages Router/,
  ],
  [
    'routes.ts',
    ROUTER,
    'app/routes/api.uploads.ts app/routes/upload.tsx app/uploads.server.ts',
    /list in app\/routes\.ts.*route\('api\/uploads', 'routes\/api\.uploads\.ts'\)/s,
  ],
  [
    'file routes in other folders',
    {
      ...uses('@react-router/dev'),
      'react-router.config.js': "export default { appDirectory: './src' }",
      'src/routes.js': "export default flatRoutes({ rootDirectory: 'views' })",
    },
    'src/uploads.server.js src/views/api.uploads.js src/views/upload.jsx',
    /1\. Add this to server in Vite's config.*2\. Start the dev server/s,
  ],
  [
    'a CommonJS Express server beside a TypeScript page',
    {
      ...manifest(['vite', 'express', 'react', ...TARBALLS]),
      ...TS,
      'server.js': "const express = require('express')\nconst app = express()",
      'src/main.tsx': '',
    },
    'src/UploadPage.tsx uploads.mjs',
    /to server\.js.*const \{ handleUploads \} = require\('\.\/uploads\.mjs'\)/s,
  ],
  [
    'Hono',
    { ...uses('vite', 'hono'), ...TS, 'src/server/index.ts': 'const app = new Hono()' },
    'src/UploadPage.tsx src/server/uploads.ts',
    /to src\/server\/index\.ts.*from '\.\/uploads\.js'/s,
  ],
])('init sets up an app with %s, and a second run changes nothing', async (_, files, paths, advice) => {
  const app = appWith(files)
  const first = await app.init()
  expect([first.code, Object.keys(first.created).sort().join(' ')]).toEqual([0, paths])
  expect(first.output).toMatch(advice)
  expect(await app.init()).toEqual({
    code: 0,
    created: {},
    output: first.output.replaceAll('created', 'already there:'),
  })
})

test.each([
  ['tarballs', NEXT, '.', '@bucketdrop'],
  ['git', { ...NEXT, ...manifest(['next', 'bucketdrop']) }, '.', 'bucketdrop'],
  [
    'git, at the root of a workspace',
    {
      'node_modules/bucketdrop/package.json': '{}',
      'web/package.json': manifest(['next'])['package.json'],
      'web/app/layout.js': '',
    },
    'web',
    'bucketdrop',
  ],
])('imports fit an install from %s', async (_, files, folder, prefix) => {
  const { created } = await appWith(files, folder).init()
  const imports = Object.values(created)
    .join('')
    .match(/@?bucketdrop\/[\w./]+/g)
  expect(imports.sort()).toEqual(
    ['local', 'react', 'react/styles.css', 'server'].map((name) => `${prefix}/${name}`),
  )
})

test.each([
  ['no package.json', {}, /no package\.json here/],
  ['a broken package.json', { 'package.json': '{' }, /package\.json cannot be read/],
  ['an unknown framework', uses('astro'), /no framework that init knows/],
  ['Vite alone', uses('vite'), /Add Express or Hono/],
  ['no React', manifest(['vite', 'hono', ...TARBALLS]), /lacks React/],
  [
    'missing packages',
    { ...NEXT, ...manifest(['next', '@bucketdrop/server']) },
    /lacks @bucketdrop\/local, @bucketdrop\/react\..*npm install/s,
  ],
  ['no app folder', uses('next'), /no app or pages folder/],
  ['a static export', { ...NEXT, 'next.config.ts': "export default { output: 'export' }" }, /no server/],
  [
    'no server rendering',
    { ...ROUTER, 'react-router.config.ts': 'export default { ssr: false }' },
    /no server/,
  ],
  ['the same file', { ...NEXT, 'app/upload/page.tsx': 'mine' }, /in the way.* app\/upload\/page\.tsx/s],
  ['a module named uploads', { ...NEXT, 'uploads.js': 'mine' }, /in the way.* uploads\.js/s],
  ['an empty file', { ...NEXT, 'app/upload/page.tsx': '' }, /in the way/],
  ['another extension', { ...NEXT, 'app/api/uploads/route.js': 'mine' }, /in the way.*route\.js/s],
  ['the address in a group', { ...NEXT, 'app/(a)/(b)/upload/page.tsx': 'mine' }, /in the way.*\(b\)/s],
  ['the address in pages/', { ...NEXT, 'pages/api/uploads.ts': 'mine' }, /in the way.*pages\/api/s],
  ['a folder route', { ...FILE_ROUTES, 'app/routes/upload/route.tsx': 'mine' }, /in the way.*upload\/route/s],
  ['a file where a folder must go', { ...NEXT, 'app/upload': 'mine' }, /page\.tsx cannot be written/],
])('init writes nothing in an app with %s', async (_, files, reason) => {
  const { code, output } = await appWith(files).init()
  expect([code, output]).toEqual([1, expect.stringMatching(reason)])
  expect(output).toContain('Nothing was written.')
})

test.each([
  { ...NEXT, 'next.config.mjs': "export default { basePath: '/shop' }" },
  { ...ROUTER, 'react-router.config.ts': "export default { basename: '/shop/' }" },
])("under a base path, files' URLs start with it", async (files) => {
  const { created } = await appWith(files).init()
  expect(Object.values(created).join('')).toContain("url: '/shop/api/uploads',")
})

test('init does not write through a link that leads nowhere', async () => {
  const app = appWith({ ...NEXT, 'app/upload/notes.txt': '' })
  symlinkSync(join(app.root, 'elsewhere'), join(app.root, 'app/upload/page.tsx'))
  expect((await app.init()).code).toBe(1)
})

test('init takes no options', async () => {
  expect(await appWith(NEXT).init('--apply')).toMatchObject({
    code: 2,
    output: expect.stringContaining('takes no options'),
  })
})
