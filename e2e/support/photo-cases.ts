import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { PLACE, placeIn, tagsOf, withTags } from './exiftool.ts'
import { expectColours, openPhotoLab } from './photo-lab.ts'
import {
  BLUE,
  bytesOf,
  GREEN,
  heic,
  png,
  pngClaiming,
  quarters,
  RED,
  wideProfile,
  YELLOW,
} from './pictures.ts'

/** How `quarters` looks under each EXIF orientation. */
const UPRIGHT = [
  [RED, GREEN, BLUE, YELLOW],
  [GREEN, RED, YELLOW, BLUE],
  [YELLOW, BLUE, GREEN, RED],
  [BLUE, YELLOW, RED, GREEN],
  [RED, BLUE, GREEN, YELLOW],
  [BLUE, RED, YELLOW, GREEN],
  [YELLOW, GREEN, BLUE, RED],
  [GREEN, YELLOW, RED, BLUE],
]

function grain(x, y) {
  const value = Math.imul(x * 7919 + y * 104_729, x + y * 31 + 17) >>> 8
  return [value, value >> 8, value >> 16, 255]
}

/** The cases that depend on the browser's decoders, canvas and blobs. */
export function photoCases(test) {
  test('all eight orientations come out upright, shrunk and without a place', async ({ page, lab, disk }) => {
    const { upload, convert, look } = await openPhotoLab({ page, lab, disk })
    const jpeg = await convert(quarters(400, 200), 'image/jpeg')
    const files = UPRIGHT.map((_, index) => [
      `${index + 1}.jpg`,
      withTags(jpeg, `-Orientation=${index + 1}`, `-ExifByteOrder=${index % 2 ? 'II' : 'MM'}`, ...PLACE),
    ])
    files.push(['6.png', withTags(quarters(400, 200), '-Orientation=6', ...PLACE)])
    const rows = await upload(Object.fromEntries(files), { maxWidth: 90, maxHeight: 90 })
    expect(rows.map(({ status }) => status)).toEqual(Array(9).fill('done'))
    for (const { name, bytes } of rows) {
      const orientation = Number(name[0])
      const seen = await look(bytes)
      expect(seen.size, name).toEqual(orientation > 4 ? [45, 90] : [90, 45])
      expectColours(seen.quarters, UPRIGHT[orientation - 1])
      expect(bytes.includes('Secretville')).toBe(false)
    }
    for (const { bytes } of rows.slice(-2)) expect(placeIn(tagsOf(bytes))).toEqual([])
  })

  test('a picture that fits loses its metadata and trailer, and nothing else', async ({
    page,
    lab,
    disk,
  }) => {
    const { upload, convert, look } = await openPhotoLab({ page, lab, disk })
    const plain = png(700, 600, grain)
    const jpeg = await convert(plain, 'image/jpeg')
    const [profile, thumbnail] = [join(disk.folder, 'wide.icc'), join(disk.folder, 'thumbnail')]
    writeFileSync(profile, wideProfile())
    writeFileSync(thumbnail, withTags(await convert(quarters(8, 8), 'image/jpeg'), ...PLACE))
    const dressed = (bytes) =>
      bytesOf(
        withTags(
          bytes,
          '-Orientation=6',
          `-ICC_Profile<=${profile}`,
          `-ThumbnailImage<=${thumbnail}`,
          ...PLACE,
        ),
        'ftypmp42 Secretville',
      )
    const files = {
      'a.jpg': dressed(jpeg),
      'a.png': dressed(plain),
      'a.webp': dressed(await convert(plain, 'image/webp')),
    }
    const rows = await upload(files, { maxWidth: 700 })
    for (const [index, original] of Object.values(files).entries()) {
      const { bytes, status, name } = rows[index]
      expect(status).toBe('done')
      expect(placeIn(tagsOf(original))).not.toEqual([])
      const tags = tagsOf(bytes)
      expect(placeIn(tags), name).toEqual([])
      expect(bytes.includes('Secretville')).toBe(false)
      expect(tags).toMatchObject({ 'IFD0:Orientation': 6, 'ICC_Profile:ProfileDescription': 'Wide' })
      expect(await look(bytes)).toEqual(await look(original))
    }
    // A row's thumbnail is made from this file, which is part memory and part disk.
    const widthOfResult = async () => (await createImageBitmap(uploader.getSnapshot().files[0].file)).width
    expect(await page.evaluate(widthOfResult)).toBe(600)
    expect(rows[0].bytes.subarray(-300_000).equals(jpeg.subarray(-300_000))).toBe(true)
  })

  test('wide colours keep their values and profile in each type, and keepLocation its place', async ({
    page,
    lab,
    disk,
  }) => {
    const { upload, look } = await openPhotoLab({ page, lab, disk })
    const profile = join(disk.folder, 'wide.icc')
    writeFileSync(profile, wideProfile())
    const colour = [230, 60, 30, 255]
    const original = withTags(
      png(200, 200, () => colour),
      `-ICC_Profile<=${profile}`,
      ...PLACE,
    )
    for (const type of ['image/jpeg', 'image/png', 'image/webp']) {
      const [row] = await upload({ 'a.png': original }, { maxWidth: 64, type, keepLocation: true })
      const tags = tagsOf(row.bytes)
      expect(tags).toMatchObject({
        'File:MIMEType': row.type,
        'ICC_Profile:ProfileDescription': 'Wide',
        'GPS:GPSLatitude': expect.closeTo(48.8584, 4),
        'XMP-exif:GPSLatitude': expect.closeTo(48.8584, 4),
      })
      expect(row.name).toBe({ 'image/jpeg': 'a.jpg', 'image/png': 'a.png', 'image/webp': 'a.webp' }[row.type])
      expectColours((await look(withTags(row.bytes, '-ICC_Profile='))).quarters, Array(4).fill(colour), 4)
    }
  })

  test('transparency stays, and becomes white in a JPEG', async ({ page, lab, disk }) => {
    const { upload, look } = await openPhotoLab({ page, lab, disk })
    const files = { 'a.png': png(200, 200, (x) => (x < 100 ? RED : [0, 0, 0, 0])) }
    const backgrounds = {
      'image/png': [0, 0, 0, 0],
      'image/webp': [0, 0, 0, 0],
      'image/jpeg': [255, 255, 255, 255],
    }
    for (const [type, background] of Object.entries(backgrounds)) {
      const [{ bytes }] = await upload(files, { maxWidth: 60, type })
      expectColours((await look(bytes)).quarters.slice(0, 2), [RED, background])
    }
  })

  test('fine stripes turn grey, and an edge stays sharp', async ({ page, lab, disk }) => {
    const { upload, convert, look } = await openPhotoLab({ page, lab, disk })
    const shade = (isWhite) => (isWhite ? [255, 255, 255, 255] : [0, 0, 0, 255])
    const files = {
      'stripes.png': png(1000, 40, (x) => shade(x % 2)),
      'edge.png': png(1000, 40, (x) => shade(x >= 500)),
    }
    // A JPEG may be decoded at a fraction of its size.
    for (const name of ['stripes', 'edge'])
      files[`${name}.jpg`] = await convert(files[`${name}.png`], 'image/jpeg')
    for (const maxWidth of [512, 370, 90]) {
      const rows = await upload(files, { maxWidth, type: 'image/png' })
      for (const [stripes, edge] of [rows.slice(0, 2), rows.slice(2)]) {
        const greys = (await look(stripes.bytes)).row.slice(2, -2)
        expect(Math.max(...greys) - Math.min(...greys), `at ${maxWidth}`).toBeLessThan(24)
        expect((await look(edge.bytes)).row.filter((red) => red > 25 && red < 230).length).toBeLessThan(3)
      }
    }
  })

  test('a tall picture has no seams, and stays as transparent as it was', async ({ page, lab, disk }) => {
    const { upload } = await openPhotoLab({ page, lab, disk })
    const [{ bytes }] = await upload(
      { 'tall.png': png(60, 1020, (_, y) => [y >> 2, 0, 0, 200]) },
      { maxHeight: 680 },
    )
    const column = await page.evaluate(
      async (base64) => [...(await drawn(base64)).getImageData(20, 0, 1, 680).data],
      bytes.toString('base64'),
    )
    const isOff = (y) => Math.abs(column[4 * y] - (y * 1.5) / 4) > 4 || Math.abs(column[4 * y + 3] - 200) > 2
    expect([...Array(680).keys()].filter(isOff)).toEqual([])
  })

  test('the cropper sees the upright picture, and its area is cut from the turned one', async ({
    page,
    lab,
    disk,
  }) => {
    const { upload, convert, look } = await openPhotoLab({ page, lab, disk })
    const file = withTags(await convert(quarters(400, 200), 'image/jpeg'), '-Orientation=6')
    await page.evaluate(() => {
      async function cropper({ picture, width, height, aspect }) {
        const shown = await createImageBitmap(picture)
        events.push([width, height, aspect, shown.width, shown.height])
        return { x: 0, y: 0, width: 200, height: 200, rotation: 90 }
      }
      window.hooks = { cropper }
    })
    const [{ bytes }] = await upload({ 'a.jpg': file }, { crop: 1, maxWidth: 64 })
    expect(await page.evaluate(() => events)).toEqual([[200, 400, 1, 200, 400]])
    const seen = await look(bytes)
    expect(seen.size).toEqual([64, 64])
    expectColours(seen.quarters, [YELLOW, YELLOW, GREEN, GREEN])
  })

  test('what cannot be decoded, or is past a limit, is refused and never sent', async ({
    page,
    lab,
    disk,
  }) => {
    const { upload, convert, mock } = await openPhotoLab({ page, lab, disk })
    const jpeg = await convert(png(200, 200, grain), 'image/jpeg')
    const files = {
      'a.heic': heic(),
      'heic.dat': heic(),
      'cut.jpg': jpeg.subarray(0, jpeg.length / 2),
      'text.jpg': 'no picture',
      'bomb.png': pngClaiming(20_000, 20_000),
      'narrow.png': quarters(99, 200),
      'short.png': quarters(200, 49),
    }
    const rows = await upload(files, { minWidth: 100, minHeight: 50 })
    expect(rows.map(({ status, code, limit }) => [status, code, limit ?? 0])).toEqual([
      ...Array(4).fill(['rejected', 'image_unreadable', 0]),
      ['rejected', 'image_too_large', 250],
      ['rejected', 'image_too_narrow', 100],
      ['rejected', 'image_too_short', 50],
    ])
    expect(mock.keys()).toEqual([])
  })

  test("an app's decoder gets a HEIC past an endpoint that takes only JPEG", async ({ page, lab, disk }) => {
    const { upload, look } = await openPhotoLab({ page, lab, disk }, { accept: ['image/jpeg'] })
    await page.evaluate(() => {
      window.hooks = { decode: () => new ImageData(new Uint8ClampedArray(4 * 200 * 100).fill(255), 200) }
    })
    const [row] = await upload({ 'a.heic': heic() }, { maxWidth: 50 })
    expect(row).toMatchObject({ status: 'done', name: 'a.jpg', type: 'image/jpeg' })
    expect((await look(row.bytes)).size).toEqual([50, 25])
  })
}
