// SQLite as WebAssembly. Every Node version uses it, even one with `node:sqlite`, so that all processes lock alike.

import type { HostedBucket } from '@bucketdrop/server'

export type Database = NonNullable<HostedBucket['hosted']['database']>
export type Statement = Parameters<Database['query']>[0]
export type Rows = Awaited<ReturnType<Database['query']>>

export interface Connection {
  all(text: string, values?: Statement['values']): Rows
  exec(text: string): void
  close(): void
  readonly inTransaction: boolean
}

/** How the engine reaches the disk. A database in memory needs none of it. */
interface Host {
  fs?: object
  path?: object
  platform?: string
}

export type Connect = (file: string) => Connection

function decode(base64: string): Uint8Array {
  if (globalThis.Buffer) return Buffer.from(base64, 'base64')
  const text = atob(base64)
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index))
}

export async function loadEngine(host: Host = {}): Promise<Connect> {
  const { start, WASM } = await import('./generated/engine.ts')
  const engine = start(decode(WASM), host) as { Database: new (file: string) => Connection }
  return (file) => {
    const connection = new engine.Database(file)
    connection.exec('PRAGMA foreign_keys = ON; PRAGMA temp_store = MEMORY')
    return connection
  }
}

/** The engine would cut text short at a NUL character, or after half of a surrogate pair. */
function storable(value: string | number): string | number {
  if (typeof value !== 'string') return value
  if (value.includes('\0')) throw new TypeError('Text with a NUL character cannot be stored.')
  return value.replace(/\p{Surrogate}/gu, '\uFFFD')
}

export const runOne = (connection: Connection, { text, values }: Statement): Rows =>
  connection.all(text, values.map(storable))

export function runAllOrNone(connection: Connection, statements: Statement[]): Rows[] {
  connection.exec('BEGIN')
  try {
    const results = statements.map((statement) => runOne(connection, statement))
    connection.exec('COMMIT')
    return results
  } finally {
    if (connection.inTransaction) connection.exec('ROLLBACK')
  }
}
