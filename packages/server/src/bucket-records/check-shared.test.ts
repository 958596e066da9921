import { afterAll, expect, test, vi } from 'vitest'
import { startMockServer } from '../../../testing/src/node.ts'
import { Refusal } from '../index.ts'
import { send, setUp, unwrap } from '../test-support/client.ts'
import { directTo } from '../test-support/direct.ts'
import { codeOf } from '../test-support/link-client.ts'

const mock = await startMockServer()
afterAll(() => mock.close())

const HTML = '<html><p>Hello</p></html>'

function start(options) {
  let key = ''
  const { ann } = setUp(mock.bucket, {
    links: true,
    shareKey: () => true,
    key: ({ id, name }) => (key = `${id}/${name}`),
    ...options,
  })
  return {
    ann,
    async putOnly(body, file) {
      const { ticket, request } = await ann.begin(body, file)
      await send(request, body)
      return { key, ticket }
    },
    waysToShare: async ({ key }) => [
      await codeOf(ann.read({ key })),
      await codeOf(ann.createLink({ files: [{ key }], expiresIn: 60 })),
      await codeOf(ann.view([{ key }]).then(unwrap)),
    ],
  }
}

const refuseViruses = async (file) => {
  if ((await new Response(await file.read()).text()) === 'virus') throw new Refusal('A virus.')
}

test('an unconfirmed file cannot skip inspect or checkContent by its key', async () => {
  const { putOnly, waysToShare } = start({ inspect: refuseViruses, checkContent: true })
  expect(await waysToShare(await putOnly('virus'))).toEqual(Array(3).fill('refused'))
  const disguised = await putOnly(HTML, { name: 'a.png', type: 'image/png' })
  expect(await waysToShare(disguised)).toEqual(Array(3).fill('type_not_allowed'))
})

test("sharing inspects neither a confirmed file nor the app's own, and does not stand in for confirming", async () => {
  const inspect = vi.fn()
  const { ann, putOnly, waysToShare } = start({ inspect })
  await directTo(mock.bucket)('PUT', 'own.txt', { body: 'one' })
  for (const file of [await ann.upload('one'), { key: 'own.txt' }])
    expect(await waysToShare(file)).toEqual(['ok', 'ok', 'ok'])
  expect(inspect).toHaveBeenCalledTimes(1)

  const unconfirmed = await putOnly('one')
  await ann.read({ key: unconfirmed.key })
  await ann.confirm(unconfirmed.ticket)
  expect(inspect).toHaveBeenCalledTimes(3)
})
