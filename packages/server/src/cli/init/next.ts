import { posix } from 'node:path'
import { type NewFile, OPEN_THE_PAGE, type Plan } from './plan.ts'
import { codeOf, InitError, type Project } from './project.ts'
import { ENDPOINT_PATH, pageCode, uploadsCode } from './templates.ts'

const PAGES_ROUTER_EXPORTS = `// Uploads and downloads are streamed, so Next.js must not parse or limit them.
export const config = { api: { bodyParser: false, responseLimit: false } }

export default toNodeHandler(uploads)
`

const layoutCode = (isTypeScript: boolean): string =>
  `export default function UploadLayout({ children }${isTypeScript ? ': { children: React.ReactNode }' : ''}) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  )
}
`

/** A folder with its route groups, such as `(shop)`, which add nothing to an address. */
const withGroups = (project: Project, folder: string): string[] => [
  folder,
  ...project
    .list(folder)
    .filter((name) => /^\(.+\)$/.test(name))
    .flatMap((name) => withGroups(project, `${folder}/${name}`)),
]

export function planNext(project: Project, prefix: string): Plan {
  // Next.js ignores the folder in src/ if the root has one.
  const [app, pages] = ['app', 'pages'].map((name) => [name, `src/${name}`].find(project.hasFolder))
  const config = codeOf(project, 'next.config')
  if (/^[^?\n]*\boutput:\s*['"]export['"]/m.test(config))
    throw new InitError("next.config has output: 'export', so this app has no server for the endpoint.")
  const basePath = /\bbasePath:\s*['"]([\w./-]+)['"]/.exec(config)?.[1] ?? ''
  const extension = project.isTypeScript ? 'ts' : 'js'
  const page = pageCode(prefix, project.isTypeScript, basePath)
  const steps = [OPEN_THE_PAGE.replace('/upload', `${basePath}/upload`)]

  const servedBy = (address: string): string | undefined =>
    [
      ...(app ? withGroups(project, app) : []).flatMap((folder) => [
        `${folder}${address}/route`,
        `${folder}${address}/page`,
      ]),
      ...(pages ? [`${pages}${address}`, `${pages}${address}/index`] : []),
    ]
      .map(project.findScript)
      .find(Boolean)
  // In a file of its own, because a route file may export only its handlers, and the app's other code needs it.
  const uploads = posix.join(app ?? pages ?? '', '../uploads')
  const planFor = (framework: string, route: NewFile, view: NewFile, ...others: NewFile[]): Plan => ({
    framework,
    files: [
      {
        path: `${uploads}.${extension}`,
        content: uploadsCode(prefix, { basePath }),
        conflictingFile: project.findScript(uploads),
      },
      { ...route, conflictingFile: servedBy(ENDPOINT_PATH) },
      { ...view, conflictingFile: servedBy('/upload') },
      ...others,
    ],
    steps,
  })

  if (app) {
    const layout = { path: `${app}/upload/layout.${extension}x`, content: layoutCode(project.isTypeScript) }
    return planFor(
      'Next.js (App Router)',
      {
        path: `${app}${ENDPOINT_PATH}/route.${extension}`,
        content: `import { uploads } from '../../../uploads'\n\nexport const { GET, POST, PUT } = uploads.handlers\n`,
      },
      { path: `${app}/upload/page.${extension}x`, content: `'use client'\n\n${page}` },
      // Every page needs a root layout, and some apps have theirs only in route groups.
      ...(project.findScript(`${app}/layout`) ? [] : [layout]),
    )
  }
  if (!pages)
    throw new InitError('This Next.js app has no app or pages folder. Create one, then run init again.')
  return planFor(
    'Next.js (Pages Router)',
    {
      path: `${pages}${ENDPOINT_PATH}.${extension}`,
      content: `import { toNodeHandler } from '${prefix}/server'\nimport { uploads } from '../../uploads'\n\n${PAGES_ROUTER_EXPORTS}`,
    },
    { path: `${pages}/upload.${extension}x`, content: page },
  )
}
