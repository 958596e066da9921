import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { openCopiesLab } from './copies-lab.ts'
import { PLACE, placeIn, tagsOf, withTags } from './exiftool.ts'
import { expectColours } from './photo-lab.ts'
import { BLUE, bytesOf, GREEN, png, quarters, RED, wideProfile, YELLOW } from './pictures.ts'
import { video } from './videos.ts'

/** What must hold in every browser. */
export function copyCases(test) {
  test('a photo gets upright copies without its location, and a video a poster that is not black', async ({
    page,
    lab,
    disk,
  }) => {
    const { upload, convert, look } = await openCopiesLab({ page, lab, disk })
    const jpeg = withTags(await convert(quarters(1200, 800), 'image/jpeg'), '-Orientation=6', ...PLACE)
    const [photo, film] = await upload({ 'a.jpg': jpeg, 'a.webm': video('dark-start.webm') })

    expect(photo).toMatchObject({
      size: jpeg.length,
      image: { width: 800, height: 1200 },
      widths: [100, 300],
    })
    expect(Buffer.from(photo.placeholder, 'base64').length).toBeLessThanOrEqual(25)
    for (const [index, bytes] of photo.bytes.entries()) {
      const { size, quarters: colours } = await look(bytes)
      expect(size).toEqual([photo.widths[index], 1.5 * photo.widths[index]])
      expectColours(colours, [BLUE, RED, YELLOW, GREEN])
      expect(placeIn(tagsOf(bytes))).toEqual([])
    }

    expect(film).toMatchObject({
      image: { width: 160, height: 120 },
      duration: expect.closeTo(4, 0),
      widths: [100],
    })
    expectColours((await look(film.bytes[0])).quarters, [RED, RED, BLUE, BLUE], 45)
  })

  test('a large photo of an odd size keeps its wide colours in its copies and its thumbnail', async ({
    page,
    lab,
    disk,
  }) => {
    const { upload, choose, convert, look } = await openCopiesLab({ page, lab, disk }, { copies: [100, 480] })
    const profile = join(disk.folder, 'wide.icc')
    writeFileSync(profile, wideProfile())
    const [rust, moss] = [
      [200, 80, 50, 255],
      [90, 160, 70, 255],
    ]
    const plain = await convert(
      png(1301, 1003, (x) => (x < 650 ? rust : moss)),
      'image/jpeg',
    )
    const jpeg = bytesOf(withTags(plain, '-Orientation=6', `-ICC_Profile<=${profile}`), Buffer.alloc(20_000))
    const shown = (await look(jpeg)).quarters

    const [photo] = await upload({ 'a.jpg': jpeg })
    expect(photo).toMatchObject({ image: { width: 1003, height: 1301 }, widths: [100, 480] })
    expect(tagsOf(photo.bytes[1])['File:MIMEType']).toBe('image/jpeg')
    for (const bytes of photo.bytes) {
      expect(tagsOf(bytes)['ICC_Profile:ProfileDescription']).toBe('Wide')
      expectColours((await look(withTags(bytes, '-ICC_Profile='))).quarters, [rust, rust, moss, moss], 5)
    }

    await choose({ 'b.jpg': jpeg })
    const thumbnail = await page.evaluate(async () => {
      const url = await new Promise((resolve) => {
        const file = chosen()[0]
        const onUrl = (made) => void (made && resolve(made))
        render(h(() => onUrl(useThumbnail(file, 100))))
      })
      return [...new Uint8Array(await (await fetch(url)).arrayBuffer())]
    })
    const seen = await look(thumbnail)
    expect(seen.size).toEqual([100, 130])
    expectColours(seen.quarters, shown, 5)
  })

  test('a copy is turned only if this browser turns its original', async ({ page, lab, disk }) => {
    const { upload, convert, look } = await openCopiesLab({ page, lab, disk })
    const picture = quarters(900, 600)
    const turned = (bytes) => bytesOf(withTags(bytes, '-EXIF:Orientation=6'), Buffer.alloc(20_000))
    // WebKit writes no WebP, and gives a PNG.
    const files = { 'a.webp': turned(await convert(picture, 'image/webp')), 'a.png': turned(picture) }
    for (const [index, { image, bytes }] of (await upload(files)).entries()) {
      const shown = await page.evaluate(async (index) => {
        const element = Object.assign(new Image(), { src: URL.createObjectURL(chosen()[index]) })
        await element.decode()
        return { width: element.naturalWidth, height: element.naturalHeight }
      }, index)
      expect(image).toEqual(shown)
      const colours = shown.width === 900 ? [RED, GREEN, BLUE, YELLOW] : [BLUE, RED, YELLOW, GREEN]
      expectColours((await look(bytes[0])).quarters, colours)
    }
  })
}
