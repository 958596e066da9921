import { posix } from 'node:path'
import { HIDE_UPLOADS_FROM_VITE, type Plan, stepWithCode } from './plan.ts'
import type { Project } from './project.ts'
import { ENDPOINT_PATH, pageCode, uploadsCode } from './templates.ts'

const SERVER_FOLDERS = ['.', 'server', 'src/server', 'server/src', 'backend', 'api', 'src']

/** The file that creates the Express or Hono app. */
const findServer = (project: Project, creation: RegExp): string | undefined =>
  SERVER_FOLDERS.flatMap((folder) => project.list(folder).map((name) => posix.join(folder, name)))
    .filter((path) => /\.[cm]?[jt]sx?$/.test(path) && !/\.(test|spec)\./.test(path))
    .find((path) => creation.test(project.read(path)))

const importsTsExtensions = (project: Project): boolean =>
  project
    .list('.')
    .filter((name) => /^tsconfig.*\.json$/.test(name))
    .some((name) => /"(allowImportingTs|rewriteRelativeImport)Extensions":\s*true/.test(project.read(name)))

export function planVite(project: Project, prefix: string, server: 'Express' | 'Hono'): Plan {
  const isExpress = server === 'Express'
  const serverFile = findServer(project, isExpress ? /\bexpress\(\)/ : /\bnew Hono\b/)
  const serverCode = serverFile ? project.read(serverFile) : ''
  // A TypeScript app may well have a server in JavaScript.
  const isTypeScript = serverFile ? /tsx?$/.test(serverFile) : project.isTypeScript
  const scriptExtension = project.isModule ? 'js' : 'mjs'
  const extension = isTypeScript ? 'ts' : scriptExtension
  const endpoint = posix.join(posix.dirname(serverFile ?? '.'), 'uploads')
  const importPath = `./uploads.${isTypeScript && !importsTsExtensions(project) ? 'js' : extension}`
  const usesRequire = /\brequire\(/.test(serverCode) && !/^import\b/m.test(serverCode)
  const name = isExpress ? 'handleUploads' : 'uploads'
  const page = project.hasFolder('src') ? 'src/UploadPage' : 'UploadPage'

  return {
    framework: `Vite with ${server}`,
    files: [
      {
        path: `${endpoint}.${extension}`,
        content:
          uploadsCode(prefix, { isOwnServer: true, usesNodeHandler: isExpress }) +
          (isExpress ? '\nexport const handleUploads = toNodeHandler(uploads)\n' : ''),
        conflictingFile: project.findScript(endpoint),
      },
      {
        path: `${page}.${project.isTypeScript ? 'tsx' : 'jsx'}`,
        content: pageCode(prefix, project.isTypeScript),
        conflictingFile: project.findScript(page),
      },
    ],
    steps: [
      stepWithCode(
        `Add these lines to ${serverFile ?? 'your server'}, before any body parser or catch-all route:`,
        usesRequire
          ? `const { ${name} } = require('${importPath}')`
          : `import { ${name} } from '${importPath}'`,
        isExpress
          ? `app.use('${ENDPOINT_PATH}', handleUploads)`
          : `app.all('${ENDPOINT_PATH}', (context) => uploads.fetch(context.req.raw))`,
      ),
      stepWithCode(
        'Show the page somewhere in your app:',
        "import UploadPage from './UploadPage'",
        '<UploadPage />',
      ),
      stepWithCode(
        "If Vite and your server have different ports, put this first in server.proxy in Vite's config, with your server's port:",
        `'${ENDPOINT_PATH}': { target: 'http://localhost:3000', changeOrigin: false },`,
      ),
      HIDE_UPLOADS_FROM_VITE,
      'Start the server with "npm run dev", or with NODE_ENV=development. Otherwise it refuses uploads.',
    ],
  }
}
