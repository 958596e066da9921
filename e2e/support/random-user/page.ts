import { button } from '../page.ts'

export const FIELDS = ['front', 'back']
export const PLACES = [...FIELDS, 'tray']

/** A form with two fields, and a tray. All three use one endpoint. */
export async function mountPage(page) {
  await page.evaluate((fields) => {
    const options = { signer, accept: '.bin', warnOnLeave: false }
    const uploader = createUploader(options)
    const onSubmit = (event) => {
      event.preventDefault()
      events.push(fields.map((name) => new FormData(event.target).getAll(name)))
    }
    const onChange = ({ target }) => {
      uploader.add(target.files)
      target.value = ''
    }
    const variants = ['button', 'grid']
    const uploaders = fields.map((name, index) =>
      h(Uploader, { ...options, id: name, name, variant: variants[index] }),
    )
    render(
      h(
        'div',
        { style: { width: 600 } },
        h('input', { id: 'picker', type: 'file', onChange }),
        h('form', { onSubmit }, h('button', null, 'Save'), ...uploaders),
        h(UploadTray, { id: 'tray', uploader }),
      ),
    )
  }, FIELDS)
  await button(page, 'Save').waitFor()
}

export const pickerOf = (page, place) =>
  page.locator(place === 'tray' ? '#picker' : `#${place} [type="file"]`)

/** Each row as "place name state", and the number of files that the tray calls not uploaded. */
export const readPage = (page) =>
  page.evaluate((places) => {
    const active = ['queued', 'uploading', 'retrying', 'offline', 'finishing']
    const rows = places.flatMap((place) =>
      [...document.querySelectorAll(`#${place} li[data-row]`)].map((row) => {
        const { state } = row.dataset
        return `${place} ${row.querySelector('.bd-name').textContent} ${active.includes(state) ? 'busy' : state}`
      }),
    )
    const trayStatus = document.querySelector('.bd-tray-status')?.textContent ?? ''
    return { rows: rows.sort(), trayProblems: Number(/(\d+) not uploaded/.exec(trayStatus)?.[1] ?? 0) }
  }, PLACES)

/** Holds or denies each file's requests to the bucket, as its `gate` says. The first part always passes. */
export async function gateUploads(page, files) {
  await page.route('**/*', async (route) => {
    const url = new URL(route.request().url())
    const file =
      route.request().method() === 'PUT' && files.find(({ name }) => url.pathname.endsWith(`/${name}`))
    if (file?.gate === 'deny')
      return route.fulfill({ status: 403, headers: { 'access-control-allow-origin': '*' } })
    if (file?.gate === 'hold' && url.searchParams.get('partNumber') !== '1') {
      file.wasHeld = true
      await file.opened.promise
    }
    return route.fallback()
  })
}
