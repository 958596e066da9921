import { type Connect, type Connection, type Database, loadEngine, runAllOrNone, runOne } from './engine.ts'

let engine: Promise<Connect> | undefined
/** The garbage collector cannot free the engine's memory by itself. */
let unused: FinalizationRegistry<Connection> | undefined

/** A new, empty database. It needs no Node APIs, and loads SQLite at its first statement. */
export function databaseInMemory(): Database {
  let opened: Promise<Connection> | undefined
  async function open(): Promise<Connection> {
    engine ??= loadEngine()
    const connection = (await engine)(':memory:')
    unused ??= new FinalizationRegistry((forgotten) => forgotten.close())
    unused.register(connect, connection)
    return connection
  }
  const connect = (): Promise<Connection> => (opened ??= open())
  return {
    dialect: 'sqlite',
    query: async (statement) => runOne(await connect(), statement),
    batch: async (statements) => runAllOrNone(await connect(), statements),
  }
}
