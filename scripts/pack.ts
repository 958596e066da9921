import { execFileSync } from 'node:child_process'
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { compile, PACKAGES, ROOT } from './compile.ts'

const DIST = join(ROOT, 'dist')

/** Quiet unless it fails. */
function run(command: string, args: string[], cwd: string): void {
  try {
    execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' })
  } catch (error) {
    // A command that could not start has no output.
    const { stdout = '', stderr = String(error) } = error as { stdout?: string; stderr?: string }
    console.error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`)
    process.exit(1)
  }
}

/** Writes a tarball of each package to `dist/`. */
export async function pack(): Promise<void> {
  await compile((name) => join(ROOT, 'packages', name, 'dist'))
  rmSync(DIST, { recursive: true, force: true })
  for (const name of PACKAGES) run('pnpm', ['pack', '--pack-destination', DIST], join(ROOT, 'packages', name))
}

function checkTarballs(): void {
  const tools = join(ROOT, 'e2e/node_modules/.bin')
  for (const tarball of readdirSync(DIST)) {
    run(join(tools, 'publint'), ['run', tarball, '--strict'], DIST)
    run(
      join(tools, 'attw'),
      [
        tarball,
        '--profile',
        'esm-only',
        '--exclude-entrypoints',
        'styles.css',
        'worker.js',
        '--no-definitely-typed',
      ],
      DIST,
    )
    console.log(`dist/${tarball} passes publint and attw`)
  }
}

if (import.meta.main) {
  await pack()
  if (!process.argv.includes('--no-checks')) checkTarballs()
}
