// Writes the source files that are built from dependencies, and so are not in git.
import { buildPageScripts } from './page-scripts.ts'
import { buildSqlite } from './sqlite.ts'
import { buildUppy } from './uppy.ts'
import { buildWorkers } from './workers.ts'

export async function generate(): Promise<void> {
  buildSqlite()
  await Promise.all([buildWorkers(), buildUppy()])
  // These hold the two above.
  await buildPageScripts()
}

if (import.meta.main) await generate()
