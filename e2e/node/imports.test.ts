import { globSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { expect, test } from 'vitest'

const PACKAGES = join(import.meta.dirname, '../../packages')
/** Each package's folders, from the top layer down, as docs/architecture.md lists them. */
const LAYERS = {
  react:
    'tray upload sources library share stored-files viewer reorder upload-parts crop stored upload-hooks zip',
  uploader: 'list schedule keep photos upload copies pdf videos resume wire files workers',
  server:
    'cli signer-endpoint owned-files http bucket-records database links files content copies upload access config tokens objects protocol store common',
}

/** Each source file's relative imports, those of types and the dynamic ones included. */
const imports = new Map(
  globSync('*/src/**/*.{ts,tsx}', {
    cwd: PACKAGES,
    exclude: (path) => /\.test\.|test-support/.test(path),
  }).map((file) => [
    file,
    [...readFileSync(join(PACKAGES, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(
      ([, path]) => join(dirname(file), path),
    ),
  ]),
)

function circlesIn(graph) {
  const circles = []
  const finished = new Set()
  function visit(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '))
    else if (!finished.has(file)) for (const next of graph.get(file) ?? []) visit(next, [...trail, file])
    finished.add(file)
  }
  for (const file of graph.keys()) visit(file, [])
  return circles
}

test('no file imports itself by way of others', () => {
  expect(circlesIn(new Map(Object.entries({ a: ['b'], b: ['c'], c: ['b'] })))).toEqual(['b > c > b'])
  expect(imports.size).toBeGreaterThan(100)
  expect(circlesIn(imports)).toEqual([])
})

test.each(Object.entries(LAYERS))('imports in %s run down its folders, and never up', (name, folders) => {
  const layerOf = (file) => folders.split(' ').indexOf(relative(`${name}/src`, file).split('/')[0])
  const upward = [...imports].flatMap(([file, targets]) =>
    targets
      .filter((target) => layerOf(target) >= 0 && layerOf(target) < layerOf(file))
      .map((target) => `${file} > ${target}`),
  )
  expect(upward).toEqual([])
})

test.each(['server', 'react'])('no two folders of %s import each other, at any depth', (name) => {
  const folders = new Map()
  for (const [file, targets] of imports) {
    if (!file.startsWith(`${name}/`)) continue
    const others = targets.map(dirname).filter((folder) => folder !== dirname(file))
    folders.set(dirname(file), new Set([...(folders.get(dirname(file)) ?? []), ...others]))
  }
  expect(folders.size).toBeGreaterThan(10)
  expect(circlesIn(folders)).toEqual([])
})

test('only createSignerEndpoint reaches into the records in the bucket', () => {
  const users = [...imports].filter(([, targets]) => targets.some((to) => to.includes('/bucket-records/')))
  expect([...new Set(users.map(([file]) => file.split('/')[2]))].sort()).toEqual([
    'bucket-records',
    'create-signer-endpoint.ts',
    'index.ts',
    'signer-endpoint',
  ])
})
