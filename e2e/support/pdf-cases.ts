import { expect } from '@playwright/test'
import { openCopiesLab } from './copies-lab.ts'
import { BAND, damagedPdf, lockedPdf, pdf } from './pdfs.ts'
import { expectColours } from './photo-lab.ts'

/** The colour near the top corner of a page in the viewer, or null until it is drawn. */
export const cornerOf = (page, number) =>
  page.evaluate((given) => {
    const canvas = document.querySelector(`[data-page="${given}"] canvas`)
    return canvas && [...canvas.getContext('2d').getImageData(5, 5, 1, 1).data]
  }, number)

/** What must hold in all three browsers. */
export function pdfCases(test) {
  test('a PDF’s first page becomes its copies, and a locked or damaged one still uploads', async ({
    page,
    lab,
    disk,
  }) => {
    const { upload, look } = await openCopiesLab({ page, lab, disk, path: '/pdf.html' })
    const [sound, ...others] = await upload({
      'a.pdf': pdf(2),
      'locked.pdf': lockedPdf('sesame'),
      'cut.pdf': damagedPdf(),
    })
    expect(sound).toMatchObject({ status: 'done', widths: [100, 300], placeholder: expect.any(String) })
    const { size, bars, quarters } = await look(sound.bytes[1])
    expect(size).toEqual([300, 425])
    expectColours([bars[3], quarters[3]], [BAND, [255, 255, 255, 255]])
    expect(others.map(({ status, widths }) => [status, widths])).toEqual([
      ['done', []],
      ['done', []],
    ])

    await page.evaluate(() => render(h(StoredFiles, { files: [uploader.getSnapshot().files[0].result] })))
    await expect
      .poll(() => page.evaluate(() => document.querySelector('.bd-stored img')?.naturalWidth))
      .toBeGreaterThan(0)
    await page.evaluate(() => document.querySelector('.bd-open').click())
    await expect.poll(() => cornerOf(page, 1)).toEqual(BAND)
  })
}
