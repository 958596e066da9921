import { expect, test, vi } from 'vitest'
import { createMockBucket } from '../../../../../testing/src/mock-bucket.ts'
import { setUpLinks } from '../../../test-support/link-client.ts'

test('only the confirm that may fill a request lists its earlier files', async () => {
  const mock = createMockBucket()
  let listings = 0
  vi.stubGlobal('fetch', (url, init) => {
    if (new URL(url).searchParams.get('prefix')?.endsWith('/size/')) listings++
    return mock.fetch(new Request(url, init))
  })
  const { ann, sender } = setUpLinks(mock.bucket)
  const { begin, finish } = sender((await ann.createRequest({ expiresIn: 600, maxTotalSize: 12 })).url)
  const seen = []
  for (let count = 0; count < 4; count++) {
    const begun = await begin('one')
    listings = 0
    await finish(begun, 'one')
    seen.push(`${listings} ${(await ann.listLinks())[0].status}`)
  }
  expect(seen).toEqual(['0 open', '0 open', '0 open', '1 used_up'])
})
