import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import * as pagefind from 'pagefind'
import { readContents } from './contents.ts'
import { llmsFull, llmsIndex } from './llms.ts'
import { collectPages, htmlPath } from './pages.ts'
import { renderPage } from './render.ts'

async function writeSearchIndex(folder: string): Promise<void> {
  try {
    const { index, errors } = await pagefind.createIndex()
    if (index) {
      errors.push(...(await index.addDirectory({ path: folder })).errors)
      errors.push(...(await index.writeFiles({ outputPath: join(folder, 'pagefind') })).errors)
    }
    if (errors.length) throw new Error(`The search index could not be written: ${errors.join(' ')}`)
  } finally {
    await pagefind.close()
  }
}

/** Writes the manual as a static site, in place of whatever `folder` holds. It asks no other host for anything. */
export async function buildSite(folder: string): Promise<void> {
  const contents = readContents()
  const files = collectPages()
  // Each page's Markdown stays beside it, for llms.txt.
  for (const [path, content] of [...files])
    if (typeof content === 'string') files.set(htmlPath(path), renderPage(path, content, contents))
  files.set('llms.txt', llmsIndex(contents, ''))
  files.set('llms-full.txt', llmsFull(contents))

  rmSync(folder, { recursive: true, force: true })
  cpSync(join(import.meta.dirname, '../public'), folder, { recursive: true })
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
  await writeSearchIndex(folder)
}
