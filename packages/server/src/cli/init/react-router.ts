import { posix } from 'node:path'
import { HIDE_UPLOADS_FROM_VITE, OPEN_THE_PAGE, type Plan, stepWithCode } from './plan.ts'
import { codeOf, InitError, type Project } from './project.ts'
import { pageCode, uploadsCode } from './templates.ts'

function routeCode(isTypeScript: boolean, endpointImport: string): string {
  const parameter = `{ request }${isTypeScript ? ': { request: Request }' : ''}`
  return `import { uploads } from '${endpointImport}'

export const loader = (${parameter}) => uploads.fetch(request)
export const action = (${parameter}) => uploads.fetch(request)
`
}

/** A folder that a config file names in a plain string. */
const folderSetting = (code: string, name: string): string | undefined =>
  new RegExp(`\\b${name}:\\s*['"]([\\w./-]+)['"]`).exec(code)?.[1]

export function planReactRouter(project: Project, prefix: string): Plan {
  const config = codeOf(project, 'react-router.config')
  if (/\bssr:\s*false\b/.test(config))
    throw new InitError('react-router.config has ssr: false, so this app has no server for the endpoint.')
  const app = posix.join(folderSetting(config, 'appDirectory') ?? 'app', '.')
  const routeList = project.findScript(posix.join(app, 'routes'))
  if (!routeList) throw new InitError(`This React Router app has no ${posix.join(app, 'routes.ts')}.`)

  const routeListCode = codeOf(project, posix.join(app, 'routes'))
  const hasFileRoutes = /\bflatRoutes\(/.test(routeListCode)
  const routes = posix.join(app, (hasFileRoutes && folderSetting(routeListCode, 'rootDirectory')) || 'routes')
  const basePath = folderSetting(config, 'basename')?.replace(/\/$/, '') ?? ''
  const extension = project.isTypeScript ? 'ts' : 'js'
  const endpoint = posix.join(app, 'uploads.server')
  const routeFile = (name: string, suffix: string, content: string) => ({
    path: `${routes}/${name}.${suffix}`,
    content,
    conflictingFile: [name, `${name}/route`, `${name}/index`, `${name}._index`]
      .map((path) => project.findScript(`${routes}/${path}`))
      .find(Boolean),
  })
  const addRoutes = stepWithCode(
    `Add these to the list in ${routeList}, and import route from '@react-router/dev/routes':`,
    `route('api/uploads', 'routes/api.uploads.${extension}'),`,
    `route('upload', 'routes/upload.${extension}x'),`,
  )
  const isListed = hasFileRoutes || routeListCode.includes('routes/api.uploads.')
  return {
    framework: 'React Router',
    files: [
      {
        path: `${endpoint}.${extension}`,
        content: uploadsCode(prefix, { basePath }),
        conflictingFile: project.findScript(endpoint),
      },
      routeFile('api.uploads', extension, routeCode(project.isTypeScript, posix.relative(routes, endpoint))),
      routeFile('upload', `${extension}x`, pageCode(prefix, project.isTypeScript, basePath)),
    ],
    steps: [
      ...(isListed ? [] : [addRoutes]),
      HIDE_UPLOADS_FROM_VITE,
      OPEN_THE_PAGE.replace('/upload', `${basePath}/upload`),
    ],
  }
}
