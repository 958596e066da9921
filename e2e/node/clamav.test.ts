import { spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { Refusal } from '../../packages/server/src/index.ts'
import { memoryDatabase, setUpUploads } from '../../packages/server/src/test-support/uploads/client.ts'
import { startMockServer } from '../../packages/testing/src/node.ts'
import { findClamd } from '../../scripts/clamd.ts'
import { sample } from '../support/samples.ts'

const MARK = 'a marker that only this test takes for a virus'
const folder = mkdtempSync(join(tmpdir(), 'bucketdrop-clamav-'))
const socket = join(folder, 'clamd.sock')
const mock = await startMockServer()
const program = findClamd()
let clamd = null
let isInfected = null

beforeAll(async () => {
  if (!program) return
  const write = (name, text) => writeFileSync(join(folder, name), text)
  write('own.ndb', `Bucketdrop.Test:0:*:${Buffer.from(MARK).toString('hex')}\n`)
  write(
    'clamd.conf',
    `Foreground yes\nDatabaseDirectory ${folder}\nLocalSocket ${socket}\nStreamMaxLength 2M\n`,
  )
  write('clamav.ts', sample('lib/clamav.ts'))
  clamd = spawn(program, ['-c', join(folder, 'clamd.conf')], { stdio: ['ignore', 'pipe', 'inherit'] })
  await new Promise((resolve, reject) => {
    let log = ''
    clamd.stdout.on('data', (chunk) => {
      log += chunk
      if (log.includes('Self checking')) resolve()
    })
    clamd.on('exit', () => reject(new Error(`clamd ended: ${log}`)))
  })
  ;({ isInfected } = await import(join(folder, 'clamav.ts')))
})

afterAll(async () => {
  if (clamd?.kill('SIGKILL')) await once(clamd, 'exit')
  await mock.close()
  rmSync(folder, { recursive: true })
})

async function upload(name, body, path = socket) {
  async function onUploaded(file) {
    if (await isInfected(await file.read(), path)) throw new Refusal('This file has a virus.')
  }
  const { ann, uploads, keys } = setUpUploads(
    { bucket: mock.bucket, database: memoryDatabase() },
    { routes: { document: { onUploaded } } },
  )
  await uploads.migrate()
  const outcome = await ann.upload(body, { name }).then(
    () => 'passed',
    ({ code }) => code,
  )
  return [outcome, (await keys()).length ? 'kept' : 'removed']
}

test.runIf(program)("the manual's ClamAV recipe", async () => {
  const large = randomBytes(1_000_000)
  expect(await upload('clean', large)).toEqual(['passed', 'kept'])
  expect(await upload('empty', '')).toEqual(['passed', 'kept'])
  expect(await upload('at-the-end', Buffer.concat([large, Buffer.from(MARK)]))).toEqual([
    'refused',
    'removed',
  ])
  expect(await upload('packed', gzipSync(MARK))).toEqual(['refused', 'removed'])
  expect(await upload('over-the-limit', randomBytes(3_000_000))).toEqual(['server_error', 'kept'])
  expect(await upload('scanner-down', MARK, join(folder, 'none.sock'))).toEqual(['server_error', 'kept'])
})
