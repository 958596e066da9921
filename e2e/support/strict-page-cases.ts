import { expect } from '@playwright/test'
import { quarters } from './pictures.ts'
import { listen } from './servers.ts'
import { video } from './videos.ts'

/** As S3 does, it lets a file be cached, and sends CORS headers and `Vary` only to a request with an origin. */
function serveLikeBucket({ url, headers: { origin } }, response) {
  const isVideo = url.includes('webm')
  response.writeHead(200, {
    'content-type': isVideo ? 'video/webm' : 'image/png',
    'cache-control': 'private, max-age=3600',
    etag: '"1"',
    ...(origin && origin !== 'null' && { 'access-control-allow-origin': origin, vary: 'origin' }),
  })
  response.end(isVideo ? video('dark-start.webm') : quarters(40, 30))
}

/** What must hold in every browser, on a page with strict security headers. */
export function strictPageCases(test) {
  test("server-rendered parts look the same under a policy that blocks the HTML's styles", async ({
    page,
    lab,
  }) => {
    await lab({ headers: { 'content-security-policy': "default-src 'self'" } })
    await page.evaluate(async () => {
      const file = { url: '/none', image: { width: 400, height: 300 } }
      window.tree = h(
        'div',
        null,
        h(Uploader, { signer }),
        h(UploadRoot, { signer }, h(UploadTrigger)),
        h(ShareLink, { url: 'https://store.test/a' }),
        h(StoredImage, { file, alt: '', width: 200, loading: 'lazy' }),
      )
      window.box = document.body.appendChild(document.createElement('div'))
      box.innerHTML = await renderToString(tree)
      window.inputWidths = () => [...box.querySelectorAll('[type="file"]')].map((input) => input.offsetWidth)
      window.positions = () =>
        [...box.querySelectorAll('[data-root], [role="status"]')].map(
          (each) => getComputedStyle(each).position,
        )
    })
    expect(await page.evaluate(() => inputWidths()[0])).toBe(1)
    await page.evaluate(() => void hydrateRoot(box, tree))
    await expect.poll(() => page.evaluate(() => positions())).not.toContain('static')
    expect(await page.evaluate(() => inputWidths())).toEqual([1, 1])
    expect(await page.evaluate(() => box.querySelector('img').style.aspectRatio)).toBe('400 / 300')
  })

  test('stored pictures and videos show under require-corp', async ({ page, lab, closing }) => {
    const bucket = closing(await listen(serveLikeBucket))
    const names = ['a.png', 'b.png', 'c.webm']
    const redirect = (name) => (_, response) =>
      response
        .writeHead(302, { location: `${bucket.url}/${name}`, 'cache-control': 'private, max-age=600' })
        .end()
    await lab({
      headers: { 'cross-origin-embedder-policy': 'require-corp' },
      routes: Object.fromEntries(names.map((name) => [`/lasting/${name}`, redirect(name)])),
    })
    await page.evaluate(
      ([bucket, names]) => {
        const type = (name) => (name.endsWith('png') ? 'image/png' : 'video/webm')
        const files = names.map((name) => ({
          key: name,
          name,
          size: 9,
          type: type(name),
          url: `/lasting/${name}`,
        }))
        const own = { ...files[0], url: undefined, receipt: 'r' }
        const viewer = {
          ...signer,
          view: async (all) => all.map(() => ({ url: `${bucket}/signed.png`, expiresIn: 999 })),
        }
        render([
          h(StoredImage, { key: 1, file: files[0], alt: '' }),
          h(StoredFiles, { key: 2, files: files.slice(1) }),
          h(Uploader, { key: 3, signer: viewer, defaultFiles: [own] }),
        ])
      },
      [bucket.url, names],
    )
    const widths = (selector) =>
      page.evaluate(
        (all) => [...document.querySelectorAll(all)].map((each) => each.naturalWidth ?? each.videoWidth),
        selector,
      )
    await expect.poll(() => widths('img')).toEqual([40, 40, 40])
    await page.click('[aria-label="View b.png"]')
    await expect.poll(() => widths('dialog img')).toEqual([40])
    await page.click('dialog [data-action="next"]')
    await expect.poll(() => widths('dialog video')).toEqual([160])
  })
}
