import type { Directory } from '../disk/directory.ts'
import { fs, path, withAdvice } from '../disk/file-system.ts'
import { type Connect, type Connection, type Database, loadEngine, runAllOrNone, runOne } from './engine.ts'
import { withLock } from './lock.ts'

/** Named like an environment file, because development servers such as Vite refuse to serve those. */
const DATABASE_FILE = '.env.sqlite'
const DISK_CALLS = ['openSync', 'readSync', 'writeSync', 'ftruncateSync', 'fsyncSync', 'unlinkSync'] as const

let engine: Promise<Connect> | undefined
/** The work that is using the engine. It is synchronous, so there is only ever one. */
let current: { keepLock(): void; diskError?: unknown }

/** The engine's file system. It stops once the lock is lost, and keeps the error, which SQLite would not pass on. */
function guardedFs(): object {
  const guarded = DISK_CALLS.map((name) => [
    name,
    (...values: unknown[]) => {
      try {
        current.keepLock()
        return Reflect.apply(fs[name], fs, values)
      } catch (error) {
        current.diskError ??= error
        throw error
      }
    },
  ])
  const { constants, accessSync, closeSync, fstatSync } = fs
  return { constants, accessSync, closeSync, fstatSync, ...Object.fromEntries(guarded) }
}

/** The database in a bucket's directory. Nothing is loaded or written before its first statement. */
export function databaseOnDisk(directory: Directory): Database {
  const folder = path.join(directory.root, 'database')
  const locks = path.join(folder, 'locks')
  let latest: Promise<unknown> = Promise.resolve()

  // The file is opened each time, so a reloaded module leaks no handle, and the folder can be deleted or restored.
  async function useFile<Result>(work: (connection: Connection) => Result): Promise<Result> {
    engine ??= loadEngine({ fs: guardedFs(), path, platform: process.platform })
    const connect = await engine
    if (!fs.existsSync(locks)) {
      directory.prepare()
      fs.mkdirSync(locks, { recursive: true })
    }
    return withLock(locks, (keepLock) => {
      current = { keepLock }
      let connection: Connection | undefined
      try {
        connection = connect(path.join(folder, DATABASE_FILE))
        return work(connection)
      } catch (error) {
        throw current.diskError ?? error
      } finally {
        connection?.close()
      }
    })
  }

  function inTurn<Result>(work: (connection: Connection) => Result): Promise<Result> {
    const result = latest.then(() => useFile(work))
    latest = result.catch(() => {})
    return result.catch((error) => {
      throw withAdvice(error, directory.root)
    })
  }

  return {
    dialect: 'sqlite',
    query: (statement) => inTurn((connection) => runOne(connection, statement)),
    batch: (statements) => inTurn((connection) => runAllOrNone(connection, statements)),
  }
}
