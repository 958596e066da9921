import { planNext } from './next.ts'
import type { Plan } from './plan.ts'
import { InitError, importPrefixOf, openProject, type Project } from './project.ts'
import { planReactRouter } from './react-router.ts'
import { planVite } from './vite.ts'
import { writeFiles } from './write-files.ts'

function planFor(project: Project): Plan {
  const { dependsOn } = project
  if (dependsOn('next')) return planNext(project, importPrefixOf(project))
  if (dependsOn('@react-router/dev')) return planReactRouter(project, importPrefixOf(project))
  if (!dependsOn('vite')) {
    throw new InitError(
      'package.json lists no framework that init knows: Next.js, React Router, or Vite with Express or Hono.\n' +
        "In a monorepo, run init in the app's own folder.\n" +
        "For another framework, see docs/guides/frameworks.md in Bucketdrop's repository.",
    )
  }
  if (!dependsOn('express') && !dependsOn('hono'))
    throw new InitError(
      'This Vite app has no server for the endpoint. Add Express or Hono, then run init again.',
    )
  if (!dependsOn('react'))
    throw new InitError('This app lacks React, which the page needs. Run: npm install react react-dom')
  return planVite(project, importPrefixOf(project), dependsOn('express') ? 'Express' : 'Hono')
}

function setUp(root: string): string {
  const project = openProject(root)
  const { framework, files, steps } = planFor(project)
  const written = writeFiles(project, files)
  const allSteps = [
    ...steps,
    `Before you deploy, replace authorize in ${files[0].path} with your own sign-in check.\n` +
      'The placeholder refuses everybody in production, so that strangers cannot upload.',
    'Files are kept in .uploads, which git ignores. To use a real bucket, change bucket, and add secret and database.\n' +
      "The steps are in docs/guides/real-bucket.md in Bucketdrop's repository.",
  ]
  return [
    `Found ${framework}.`,
    files.map((file) => `  ${written.includes(file) ? 'created' : 'already there:'} ${file.path}`).join('\n'),
    'What to do next:',
    ...allSteps.map((step, index) => `${index + 1}. ${step.replace(/\n(?=.)/g, '\n   ')}`),
  ].join('\n\n')
}

/** Adds an endpoint on the local bucket and an upload page to the app in `root`. Returns the exit code. */
export function init(root: string): number {
  try {
    console.log(setUp(root))
    return 0
  } catch (error) {
    if (!(error instanceof InitError)) throw error
    console.error(`${error.message}\n\nNothing was written.`)
    return 1
  }
}
