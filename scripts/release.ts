// Versions all packages together from the pending changesets, commits and tags that, and publishes them.
// If it fails halfway, run it again: it publishes only what the registry lacks.
import { execFileSync, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { PACKAGES, ROOT } from './compile.ts'
import { writeManifests } from './manifests.ts'
import { pack } from './pack.ts'

const { values } = parseArgs({ options: { registry: { type: 'string' } } })
// The scope's own setting would win over --registry.
const registry = values.registry
  ? [`--registry=${values.registry}`, `--@bucketdrop:registry=${values.registry}`]
  : []

const run = (command: string, ...args: string[]): unknown =>
  execFileSync(command, args, { cwd: ROOT, stdio: 'inherit' })
const git = (...args: string[]): string => execFileSync('git', args, { cwd: ROOT, encoding: 'utf8' }).trim()
const currentVersion = (): string => JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version

function stop(message: string): never {
  console.error(message)
  process.exit(1)
}

if (git('status', '--porcelain'))
  stop('There are uncommitted changes. Commit or stash them, and run this again.')

if (readdirSync(join(ROOT, '.changeset')).some((name) => name.endsWith('.md'))) {
  run(join(ROOT, 'e2e/node_modules/.bin/changeset'), 'version')
  writeManifests()
  git('commit', '--all', '--message', `Release ${currentVersion()}`)
  git('tag', `v${currentVersion()}`)
}
const version = currentVersion()
if (!git('tag', '--points-at', 'HEAD').split('\n').includes(`v${version}`))
  stop('There is nothing to release. Run npm run changeset, and commit the file that it writes.')

await pack()
for (const name of PACKAGES) {
  const published = spawnSync('npm', ['view', `@bucketdrop/${name}@${version}`, 'version', ...registry], {
    encoding: 'utf8',
  })
  if (published.stdout.trim() === version) continue
  run(
    'npm',
    'publish',
    `./dist/bucketdrop-${name}-${version}.tgz`,
    '--access=public',
    '--loglevel=warn',
    ...registry,
  )
}
console.log(`Published ${version}. Now run: git push && git push --tags`)
