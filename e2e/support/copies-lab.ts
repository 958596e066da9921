import { openPhotoLab } from './photo-lab.ts'

/** The photo lab, in front of an endpoint that wants copies. */
export async function openCopiesLab({ page, lab, disk, path }, endpointOptions) {
  const photoLab = await openPhotoLab(
    { page, lab, disk, path },
    { copies: [100, 300], allowView: () => true, ...endpointOptions },
  )

  /** Each file once the uploader has settled, with the bytes that its copies' URLs give. */
  async function results() {
    const { rows, base } = await page.evaluate(async () => {
      await uploader.settled()
      const rows = uploader.getSnapshot().files.map(({ status, result }) => ({ status, ...result }))
      return { rows, base: location.href }
    })
    const download = async ({ url }) => Buffer.from(await (await fetch(new URL(url, base))).arrayBuffer())
    return Promise.all(
      rows.map(async ({ copies = [], ...row }) => ({
        ...row,
        widths: copies.map(({ width }) => width),
        bytes: await Promise.all(copies.map(download)),
      })),
    )
  }

  async function add(files, options = {}) {
    await photoLab.choose(files)
    await page.evaluate((given) => {
      window.uploader = createUploader({ signer: { ...signer, ...window.overrides }, ...given })
      window.ids = uploader.add(chosen())
    }, options)
  }

  return { ...photoLab, add, results, upload: (files, options) => add(files, options).then(results) }
}
