import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './test.ts'

/** Compiles each story's code as a folder of its own, as if it had been pasted. `codes` maps code to its story. */
export function typeErrorsIn(codes) {
  // Here, the code finds the packages that Storybook has installed.
  const samples = join(ROOT, '.storybook/.samples')
  mkdirSync(samples, { recursive: true })
  const root = mkdtempSync(join(samples, 'code-'))
  for (const [index, [code, story]] of [...codes].entries()) {
    const folder = join(root, `${story}.${index}`)
    mkdirSync(folder)
    const pieces = ['example.tsx', ...code.split(/^\/\/ File: (.+)\n/m)]
    for (let at = 0; at < pieces.length; at += 2) writeFileSync(join(folder, pieces[at]), pieces[at + 1])
  }
  writeFileSync(join(root, 'css.d.ts'), "declare module '*.css'")
  writeFileSync(
    join(root, 'tsconfig.json'),
    JSON.stringify({ extends: join(ROOT, 'tsconfig.json'), include: ['**/*'], exclude: [] }),
  )
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', root],
    { encoding: 'utf8' },
  )
  rmSync(root, { recursive: true })
  return status === 0 ? '' : stdout + stderr || 'tsc did not finish'
}
