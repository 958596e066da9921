import { PNG } from '../support/files.ts'
import { button } from '../support/page.ts'
import { listen } from '../support/servers.ts'
import { expect, test } from '../support/test.ts'

const BYTES_PER_SECOND = 192_000
const SIZE = 44 + 3600 * BYTES_PER_SECOND

/** The start of an hour of silence. Browsers play it in a video element too. */
function waveHeader() {
  const header = Buffer.alloc(44)
  header.write('RIFF....WAVEfmt ')
  header.write('10000000 0100 0200 80bb0000 00ee0200 0400 1000'.replaceAll(' ', ''), 16, 'hex')
  header.write('data', 36)
  header.writeUInt32LE(SIZE - 8, 4)
  header.writeUInt32LE(SIZE - 44, 40)
  return header
}

/** Sends ten seconds from the range's start, and keeps the response open, so that a far seek needs a new request. */
function serveWave({ headers }, response) {
  const start = Number(/\d+/.exec(headers.range)[0])
  response.writeHead(206, {
    'accept-ranges': 'bytes',
    'content-range': `bytes ${start}-${SIZE - 1}/${SIZE}`,
    'content-length': SIZE - start,
  })
  const piece = Buffer.alloc(Math.min(10 * BYTES_PER_SECOND, SIZE - start))
  if (!start) waveHeader().copy(piece)
  response.write(piece)
}

const show = (page, file) =>
  page.evaluate(
    (file) => render(h(StoredFiles, { files: [{ key: 'a', name: 'a', size: 9, ...file }] })),
    file,
  )

for (const [whose, path, cache] of [
  ["the endpoint's", '/api?file=a&token=t', 'private, max-age=600'],
  ["an app's own", '/files/a', 'no-store'],
]) {
  test(`a video seeks each time that the target of ${whose} URL has expired`, async ({
    page,
    lab,
    closing,
  }) => {
    await lab()
    let period = 0
    const bucket = closing(
      await listen((request, response) =>
        request.url === `/${period}` ? serveWave(request, response) : response.writeHead(403).end(),
      ),
    )
    const app = closing(
      await listen((_, response) =>
        response.writeHead(302, { location: `${bucket.url}/${period}`, 'cache-control': cache }).end(),
      ),
    )
    await show(page, { type: 'video/webm', url: app.url + path })
    await button(page, 'View a').click()
    const video = page.locator('[data-state="video"] video')
    await expect(video).toHaveJSProperty('duration', 3600)
    for (const second of [1000, 2000, 3000]) {
      period++
      await video.evaluate((video, currentTime) => void Object.assign(video, { currentTime }), second)
      await expect
        .poll(() => video.evaluate((video) => !video.seeking && video.readyState > 2 && video.currentTime))
        .toBe(second)
    }
  })
}

test('a video keeps its place when the signer takes over from its lasting URL', async ({ page, lab }) => {
  await lab({ routes: { '/lasting': serveWave, '/signed': serveWave } })
  await page.evaluate(() => {
    const view = async () => [{ url: '/signed', expiresIn: 1000 }]
    const files = [{ key: 'a', name: 'a', size: 9, type: 'video/webm', url: '/lasting', receipt: 'r' }]
    render(h(StoredFiles, { files, signer: { ...signer, view } }))
  })
  await button(page, 'View a').click()
  const video = page.locator('[data-state="video"] video')
  await expect(video).toHaveJSProperty('duration', 3600)
  await page.route('**/lasting', (route) => route.fulfill({ status: 404 }))
  await video.evaluate((video) => void Object.assign(video, { currentTime: 1000 }))
  await expect(video).toHaveAttribute('src', '/signed')
  await expect(video).toHaveJSProperty('currentTime', 1000)
})

test('a picture that failed without a network loads once it is back', async ({
  page,
  lab,
  context,
  closing,
}) => {
  await lab()
  const cdnWithoutCors = closing(await listen((_, response) => response.end(PNG)))
  const failed = page.waitForEvent('requestfailed')
  await context.setOffline(true)
  await show(page, { type: 'image/png', url: cdnWithoutCors.url })
  await failed
  await expect(page.locator('img')).toHaveAttribute('data-state', 'loading')
  await context.setOffline(false)
  await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 1)
})

test('a video that is gone says so after a few tries', async ({ page, lab }) => {
  let asked = 0
  await lab({ routes: { '/gone': (_, response) => response.writeHead(404).end(String(++asked)) } })
  await show(page, { type: 'video/webm', url: '/gone' })
  await button(page, 'View a').click()
  await expect(page.locator('.bd-preview')).toContainText('This file cannot be shown here.')
  expect(asked).toBeLessThanOrEqual(6)
})
