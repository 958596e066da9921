import { fork } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { localBucket } from '../index.ts'
import { databaseInMemory } from '../internal.ts'
import { newDirectory } from '../test-support/client.ts'

const statement = (text, ...values) => ({ text, values })
const databaseIn = (directory) => localBucket({ directory }).hosted.database

describe.each([
  ['on disk', () => databaseIn(newDirectory())],
  ['in memory', databaseInMemory],
])('%s', (_, create) => {
  test('a batch runs whole or not at all, and foreign keys hold', async () => {
    const database = create()
    await database.batch([
      statement('CREATE TABLE a (id text PRIMARY KEY)'),
      statement('CREATE TABLE b (a text REFERENCES a (id))'),
    ])
    const add = (id) => [
      statement("INSERT INTO a VALUES ('x')"),
      statement('INSERT INTO b VALUES (?) RETURNING a', id),
    ]
    await expect(database.batch(add('y'))).rejects.toThrow(/FOREIGN KEY/)
    expect(await database.batch(add('x'))).toEqual([[], [{ a: 'x' }]])
    await expect(create().query(statement('SELECT * FROM a'))).rejects.toThrow(/no such table/)
  })

  test('a value is never cut short', async () => {
    const database = create()
    const echo = async (value) => (await database.query(statement('SELECT ? AS value', value)))[0].value
    for (const value of ['\ufeffa name of more than 16 bytes', '😀é', '', Number.MAX_SAFE_INTEGER])
      expect(await echo(value)).toBe(value)
    expect(await echo('\ud800€€')).toBe('\ufffd€€')
    await expect(echo('a\0b')).rejects.toThrow(/NUL/)
  })
})

/** A database whose 40 rows each fill a page. */
async function withRows() {
  const directory = newDirectory()
  const database = databaseIn(directory)
  await database.batch([
    statement('CREATE TABLE t (n bigint, padding text)'),
    ...Array(40).fill(statement('INSERT INTO t VALUES (0, ?)', 'x'.repeat(3000))),
  ])
  const counts = async () => (await database.query(statement('SELECT DISTINCT n FROM t'))).map(({ n }) => n)
  return { directory, database, counts }
}
const ADD_ONE = 'UPDATE t SET n = n + 1'

async function startWriter(directory) {
  const child = fork(join(import.meta.dirname, '../test-support/writer.ts'), [directory], { execArgv: [] })
  const exited = once(child, 'exit')
  const kill = () => child.kill('SIGKILL') && exited
  onTestFinished(kill)
  const answer = async () => (await once(child, 'message'))[0]
  await answer()
  const write = (options) => child.send({ statements: [ADD_ONE], ...options }) && answer()
  return { kill, answer, write }
}

function expectSound(directory) {
  const judge = new DatabaseSync(join(directory, 'database/.env.sqlite'), { readOnly: true })
  expect(judge.prepare('PRAGMA integrity_check').get()).toEqual({ integrity_check: 'ok' })
  judge.close()
  expect(fs.readdirSync(join(directory, 'database'), { recursive: true })).toEqual(['.env.sqlite', 'locks'])
}

test('nothing is written before the first statement, and git ignores what is', async () => {
  const directory = newDirectory()
  const database = databaseIn(directory)
  expect(fs.existsSync(directory)).toBe(false)
  await database.query(statement('CREATE TABLE t (n bigint)'))
  expect(fs.readFileSync(join(directory, '.gitignore'), 'utf8')).toBe('*\n')
})

test('processes that write at once lose nothing, and a reader never sees half a write', async () => {
  const { directory, counts } = await withRows()
  const writers = await Promise.all([startWriter(directory), startWriter(directory)])
  let answers: string[] | undefined
  Promise.all(writers.map(({ write }) => write({ times: 15 }))).then((all) => {
    answers = all
  })
  while (!answers) {
    expect(await counts()).toHaveLength(1)
    await new Promise(setImmediate)
  }
  expect([answers, await counts()]).toEqual([['done', 'done'], [30]])
  expectSound(directory)
})

test('kill -9 in mid-commit undoes that transaction, and nobody waits for its lock', async () => {
  const { directory, counts } = await withRows()
  const { write, kill } = await startWriter(directory)
  await write()
  await write({ freezes: true })
  await kill()
  expect(fs.existsSync(join(directory, 'database/.env.sqlite-journal'))).toBe(true)
  // With the clock stopped, the lock cannot merely run out.
  vi.spyOn(process, 'uptime').mockReturnValue(process.uptime())
  expect(await counts()).toEqual([1])
  expectSound(directory)
})

test('a process that is suspended in mid-commit loses the lock, and writes no more when it wakes', async () => {
  const { directory, database, counts } = await withRows()
  const { write, answer } = await startWriter(directory)
  expect(await write({ freezes: true })).toBe('frozen')
  let now = process.uptime()
  vi.spyOn(process, 'uptime').mockImplementation(() => (now += 0.5))
  await database.query(statement('UPDATE t SET n = n + 100'))
  fs.writeFileSync(join(directory, 'wake'), '')
  expect([await answer(), await counts()]).toEqual(['failed', [100]])
  expectSound(directory)
})

test('a full disk is named, and loses nothing', async () => {
  const { database, counts } = await withRows()
  const full = vi.spyOn(fs, 'writeSync').mockImplementation(() => {
    throw Object.assign(new Error('full'), { code: 'ENOSPC', syscall: 'write' })
  })
  await expect(database.query(statement(ADD_ONE))).rejects.toThrow(/The disk is full/)
  full.mockRestore()
  expect(await counts()).toEqual([0])
})
