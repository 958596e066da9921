// What somebody who is not signed in can send.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { join } from 'node:path'
import { localBucket } from '@bucketdrop/local'
import { expect, onTestFinished, test } from 'vitest'
import { newDirectory } from '../../packages/local/src/test-support/client.ts'
import { setUp } from '../../packages/server/src/test-support/client.ts'

test('a body in one-byte chunks fits in a small heap', async () => {
  const child = fork(join(import.meta.dirname, '../support/small-server.ts'), [newDirectory()], {
    execArgv: ['--max-old-space-size=32'],
  })
  onTestFinished(() => void child.kill())
  const [{ port, putPath }] = await once(child, 'message')
  for (const [start, status] of [
    ['POST /', 401],
    [`PUT ${putPath}`, 200],
  ]) {
    const socket = connect(port, '127.0.0.1')
    socket.write(`${start} HTTP/1.1\r\nhost: a\r\ncontent-type: application/json\r\n`)
    socket.write(`transfer-encoding: chunked\r\n\r\n${'1\r\n \r\n'.repeat(150_000)}0\r\n\r\n`)
    expect(String(await once(socket, 'data'))).toMatch(`HTTP/1.1 ${status}`)
    socket.destroy()
  }
})

const ODD = ['', '../..', '/', '%ff', 'a\r\n\0я', '__proto__', 'u1.=.=', 'http://[']
const PARAMETERS = ['object', 'uploadId', 'link', 'file', 'script', 'copy', 'w']
const HEADERS = ['origin', 'host', 'x-forwarded-host', 'x-forwarded-proto', 'x-forwarded-prefix', 'forwarded']
HEADERS.push('authorization', 'accept-language', 'cookie', 'range', 'content-type', 'content-length')

test('no malformed request is answered with a 5xx, or reported as our fault', async () => {
  const bucket = localBucket({ directory: newDirectory() })
  const { endpoint, ann, errors } = setUp(bucket, {
    links: true,
    allowUploadLinks: true,
    allowView: () => true,
    copies: [320],
  })
  const { request: put, ticket } = await ann.begin('one')
  await endpoint.fetch(new Request(put.url, { method: 'PUT', headers: put.headers, body: 'one' }))
  const file = await ann.confirm(ticket)
  const link = (await ann.createLink({ files: [file], expiresIn: 60 })).url
  const inbox = (await ann.createRequest({ expiresIn: 60 })).url
  const download = (await ann.share({ file, expiresIn: 60 })).url
  const form = { 'content-type': 'application/x-www-form-urlencoded' }
  const json = { 'content-type': 'application/json', 'sec-fetch-site': 'same-origin' }

  const failures = []
  async function ask(method, url, headers, body) {
    const response = await endpoint.fetch(new Request(url, { method, headers, body }))
    await response.body?.cancel()
    if (response.status >= 500)
      failures.push(JSON.stringify([method, String(url), headers, body]).slice(0, 400))
  }
  for (const [method, url, headers, body] of [
    ['PUT', put.url, put.headers, 'one'],
    ['HEAD', download],
    ['GET', file.url],
    ['GET', link],
    ['POST', link, form, 'file=0'],
    ['POST', inbox, json, '{"version":1,"action":"describe"}'],
  ])
    for (const odd of ODD) {
      for (const name of new Set([...new URL(url).searchParams.keys(), ...PARAMETERS])) {
        const changed = new URL(url)
        changed.searchParams.set(name, odd)
        await ask(method, changed, headers, body)
      }
      if (/^[ -~]*$/.test(odd))
        for (const name of HEADERS) await ask(method, url, { ...headers, [name]: odd }, body)
    }
  for (const odd of [...ODD, null, 1, [], [null], [{}], {}]) {
    await ask('POST', link, form, String(new URLSearchParams({ file: odd, pass: odd, password: odd })))
    for (const url of [link, inbox]) {
      await ask('POST', url, json, JSON.stringify(odd))
      for (const action of [odd, 'open', 'download', 'begin', 'sign', 'confirm', 'abort', 'signCopies']) {
        const fields = { files: odd, file: odd, items: [{ ticket: odd }], tickets: [odd], ticket: odd }
        await ask('POST', url, json, JSON.stringify({ version: 1, action, ...fields }))
      }
    }
  }
  expect([failures, errors]).toEqual([[], []])
})
