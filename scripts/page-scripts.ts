// Bundles the scripts of the endpoint's own pages into strings. Only that text reaches the server's package.
import { createHash } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join, parse } from 'node:path'
import { build } from 'rolldown'
import { licencesOf } from './licences.ts'
import { flatStylesheet } from './stylesheet.ts'
import { writeIfChanged } from './write-if-changed.ts'

const PACKAGES = join(import.meta.dirname, '../packages')
/** Each file here becomes the script of its name. */
const ENTRIES = join(PACKAGES, 'react/page-scripts/entries')
const GENERATED = join(PACKAGES, 'server/src/links/page/generated')

/** `<Uploader>` loads these on demand, for props that no page of ours sets. */
const LEFT_OUT = /[\\/](share-drawer|sources)\.tsx$/

const stylesheet = (): string =>
  flatStylesheet(join(PACKAGES, 'react/src/styles.css'))
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')

/** An install from git has no workspace links. */
function sourceOf(specifier: string): string {
  const [, name = '', ...subpath] = specifier.split('/')
  const { exports } = JSON.parse(readFileSync(join(PACKAGES, name, 'package.json'), 'utf8'))
  return join(PACKAGES, name, exports[['.', ...subpath].join('/')])
}

async function bundle(input: string): Promise<string> {
  const { output } = await build({
    input,
    platform: 'browser',
    transform: {
      target: 'es2022',
      define: { 'process.env.NODE_ENV': '"production"', STYLESHEET: JSON.stringify(stylesheet()) },
    },
    plugins: [
      { name: 'workspace', resolveId: { filter: { id: /^@bucketdrop\// }, handler: sourceOf } },
      { name: 'trim', load: { filter: { id: LEFT_OUT }, handler: () => 'export {}' } },
    ],
    onLog(level, log, report) {
      if (log.code === 'UNRESOLVED_IMPORT') report('error', log)
      else if (log.code !== 'MODULE_LEVEL_DIRECTIVE') report(level, log)
    },
    write: false,
    output: { format: 'iife', minify: true, comments: false, codeSplitting: false },
  })
  const [{ code, moduleIds }] = output
  const licences = licencesOf(moduleIds, ENTRIES).join('\n\n').replaceAll('*/', '* /')
  return licences ? `${code}\n/*! ${licences} */\n` : code
}

const writeModule = (name: string, code: string): void =>
  writeIfChanged(join(GENERATED, `${name}.ts`), `// Written by scripts/page-scripts.ts.\n${code}\n`)

export async function buildPageScripts(): Promise<void> {
  mkdirSync(GENERATED, { recursive: true })
  const files = readdirSync(ENTRIES)
  const rows = await Promise.all(
    files.map(async (file) => {
      const { name } = parse(file)
      const code = await bundle(join(ENTRIES, file))
      writeModule(name, `export const SCRIPT: string = ${JSON.stringify(code)}`)
      const hash = createHash('sha256').update(code).digest('hex').slice(0, 12)
      return `  '${name}': { hash: '${hash}', load: () => import('./${name}.ts') },`
    }),
  )
  writeModule(
    'index',
    [
      `export type ScriptName = ${files.map((file) => `'${parse(file).name}'`).join(' | ')}`,
      'export const SCRIPTS: Record<ScriptName, { hash: string; load(): Promise<{ SCRIPT: string }> }> = {',
      ...rows,
      '}',
    ].join('\n'),
  )
}
