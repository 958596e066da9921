// Turns node-sqlite3-wasm into one module that holds its WebAssembly and imports nothing. So it needs no asset and
// no bundler setting, and it also runs in browsers.
import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { licencesOf } from './licences.ts'
import { writeIfChanged } from './write-if-changed.ts'

const FOLDER = join(import.meta.dirname, '../packages/local/src/sqlite/generated')

const CHANGES: [found: RegExp, replacement: string][] = [
  [/var Module=typeof Module.*?;/, 'var Module={wasmBinary};'],
  [/if\(typeof __filename.*?else\{\}/, ''],
  [/if\(ENVIRONMENT_IS_NODE\)\{.*?\}else\{\}/, 'var fs=host.fs;'],
  [/require\("node:path"\)/, 'host.path'],
  [/require\("node:crypto"\)/, '{randomFillSync:(bytes)=>globalThis.crypto.getRandomValues(bytes)}'],
  [/process\.platform/, 'host.platform'],
  // It would drop a byte-order mark from the start of a value.
  [/new TextDecoder;/, 'new TextDecoder("utf-8",{ignoreBOM:true});'],
  // `sqlite/lock.ts` locks instead. The engine's own lock outlasts a crash. The engine also mistakes it for
  // another writer's lock, and so never rolls back the journal that the crash left.
  [/:_nodejsLock,/, ':()=>SQLITE_OK,'],
  [/:_nodejsCheckReservedLock,/, ':(file,result)=>(setValue(result,0,"i32"),SQLITE_OK),'],
]

export function buildSqlite(): void {
  const entry = fileURLToPath(import.meta.resolve('node-sqlite3-wasm'))
  const code = CHANGES.reduce(
    (rest, [found, replacement]) => {
      if (!found.test(rest))
        throw new Error(`node-sqlite3-wasm no longer has ${found}. Update scripts/sqlite.ts.`)
      return rest.replace(found, replacement)
    },
    readFileSync(entry, 'utf8'),
  )
  mkdirSync(FOLDER, { recursive: true })
  writeIfChanged(
    join(FOLDER, 'engine.ts'),
    [
      '// @ts-nocheck',
      '// Written by scripts/sqlite.ts.',
      'export function start(wasmBinary: Uint8Array, host: object): unknown {',
      code,
      'return Module',
      '}',
      `export const WASM: string = '${readFileSync(entry.replace(/js$/, 'wasm'), 'base64')}'`,
      ...licencesOf([entry], FOLDER)
        .join('\n\n')
        .split('\n')
        .map((line) => `// ${line}`),
      '',
    ].join('\n'),
  )
}
