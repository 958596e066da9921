// Keeps the manifests that repeat what the packages' own say: the root's, which an install from git gets, and the
// example's. Run it with `npm run manifests` after you change a package's entry points, dependencies or version.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'

const ROOT = join(import.meta.dirname, '..')

type Target = string | Record<string, string>

interface Manifest {
  name: string
  version: string
  exports?: Record<string, Target>
  typesVersions?: object
  dependencies?: Record<string, string>
  publishConfig?: { exports: Record<string, Target>; typesVersions?: object }
}

const read = (path: string): Manifest => JSON.parse(readFileSync(join(ROOT, path), 'utf8'))

const mapValues = <Value>(from: Record<string, Value>, change: (value: Value, key: string) => Value) =>
  Object.fromEntries(Object.entries(from).map(([key, value]) => [key, change(value, key)]))

/** For TypeScript's old module resolution, which does not read `exports`. */
function typesVersionsOf(exports: Record<string, Target>): object | undefined {
  const entries = Object.entries(exports).flatMap(([subpath, target]) => {
    const file = typeof target === 'string' ? target : (target.default ?? '')
    if (subpath === '.' || subpath.endsWith('.js') || !/\.c?js$/.test(file)) return []
    return [[subpath.slice(2), [file.replace('/cjs/', '/').replace(/\.c?js$/, '.d.ts')]]]
  })
  return entries.length ? { '*': Object.fromEntries(entries) } : undefined
}

/** Each manifest's path, with its text as it should be. */
export function manifests(): Map<string, string> {
  const files = new Map<string, Manifest>()
  const root = { ...read('package.json'), exports: {} as Record<string, Target> }
  const example = read('examples/next/package.json')
  const dependencies: [string, string][] = []

  for (const folder of readdirSync(join(ROOT, 'packages'))) {
    const path = `packages/${folder}/package.json`
    const manifest = read(path)
    const { name, version, publishConfig } = manifest
    if (!publishConfig) throw new Error(`${path} needs publishConfig.exports.`)
    publishConfig.typesVersions = typesVersionsOf(publishConfig.exports)
    files.set(path, manifest)

    const inBundle = (file: string): string => file.replace('./dist/', `./bundle/${folder}/`)
    for (const [subpath, target] of Object.entries(publishConfig.exports))
      root.exports[`./${posix.join(folder, subpath)}`] =
        typeof target === 'string' ? inBundle(target) : mapValues(target, inBundle)
    dependencies.push(
      ...Object.entries(manifest.dependencies ?? {}).filter(([, range]) => !range.startsWith('workspace:')),
    )
    root.version = version
    if (example.dependencies?.[name])
      example.dependencies[name] = `file:../../dist/bucketdrop-${folder}-${version}.tgz`
  }
  root.typesVersions = typesVersionsOf(root.exports)
  // The root also lists what its build needs, which an install from git runs.
  root.dependencies = Object.fromEntries(
    [...Object.entries(root.dependencies ?? {}), ...dependencies].sort(([a], [b]) =>
      a < b ? -1 : Number(a > b),
    ),
  )
  files.set('package.json', root).set('examples/next/package.json', example)
  return new Map([...files].map(([path, manifest]) => [path, `${JSON.stringify(manifest, null, 2)}\n`]))
}

export function writeManifests(): void {
  for (const [path, text] of manifests()) writeFileSync(join(ROOT, path), text)
}

if (import.meta.main) writeManifests()
