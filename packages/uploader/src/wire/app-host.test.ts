import { expect, test, vi } from 'vitest'
import { faultsFired, fileOf, setUp } from '../test-support/harness.ts'

test.each([
  ['the page’s host', 'http://site.localhost', 'http://site.localhost', '', {}, 4],
  ['the endpoint’s host', 'http://app.localhost', 'http://site.localhost', '', {}, 4],
  ['the page’s host over TLS', 'https://site.localhost', 'https://site.localhost', 'http/1.1', {}, 4],
  ['the page’s host over HTTP/2', 'https://site.localhost', 'https://site.localhost', 'h2', {}, 20],
  ['another host', 'http://store.localhost', 'http://site.localhost', '', {}, 12],
  [
    'the page’s host, with concurrency',
    'http://site.localhost',
    'http://site.localhost',
    '',
    { concurrency: 5 },
    10,
  ],
])(
  'the requests that two queues send at once to %s',
  async (_, url, page, nextHopProtocol, options, most) => {
    const { open, mock, traffic } = setUp({ url })
    vi.stubGlobal('location', new URL(page))
    vi.spyOn(performance, 'getEntriesByType').mockReturnValue([{ nextHopProtocol }])
    mock.inject({ on: 'put', kind: 'stall', times: most })
    const uploaders = [open(options), open(options)]
    for (const uploader of uploaders)
      uploader.add(Array.from({ length: 10 }, (_, index) => fileOf(50, `${index}`)))
    await faultsFired()
    for (const uploader of uploaders) uploader.pause()
    for (const uploader of uploaders) uploader.resume()
    expect(mock.keys()).toEqual([])
    expect(traffic.peak).toBe(most)
    for (const uploader of uploaders) expect((await uploader.settled()).uploaded).toHaveLength(10)
  },
)
