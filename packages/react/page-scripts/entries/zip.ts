// "Download all" on the endpoint's own page. Its markup is in the server's links/page/files-page.ts.

import { BucketdropError } from '@bucketdrop/signing-client'
import { hasDownload } from '@bucketdrop/signing-client/internal'
import { isBlockedByCors } from '../../src/zip/cors-check.ts'
import { readFile } from '../../src/zip/read-file.ts'
import { chooseDestination, type Destination } from '../../src/zip/saving.ts'
import { writeZip } from '../../src/zip/write-zip.ts'
import { zipNames } from '../../src/zip/zip-names.ts'
import { countDownloads, find, type ListedFile, link, linkUrl, t, takeUrl } from '../file-rows.ts'

const controls = find('.zip')
const button = find('button', controls)
const label = find('span', button)
const progress = find<HTMLProgressElement>('progress', controls)
const note = find('p', controls)
const idleLabel = label.textContent

let running: AbortController | undefined

const available = (): ListedFile[] => link.files.filter(hasDownload)

function showForbidden(): void {
  button.hidden = true
  note.textContent = t('zipBlocked')
}

function setRunning(controller: AbortController | undefined): void {
  running = controller
  label.textContent = running ? t('cancel') : idleLabel
  button.classList.toggle('quiet', Boolean(running))
  button.hidden ||= !available().length
  progress.hidden = !running
  // Posting a form starts to leave the page, which would end the zip.
  for (const each of document.querySelectorAll<HTMLButtonElement>('li button'))
    each.disabled = Boolean(running)
}

async function saveAll(signal: AbortSignal): Promise<void> {
  const size = available().reduce((sum, file) => sum + file.size, 0)
  const entries = link.files.map((file) => ({
    ...file,
    open: hasDownload(file) ? async () => readFile(await takeUrl(file), undefined, signal) : undefined,
  }))
  const [name] = zipNames([[...(link.title ?? '').replace(/\s+/g, ' ')].slice(0, 50).join('') || 'files'])
  Object.assign(progress, { max: size || 1, value: 0 })
  note.textContent = ''
  let destination: Destination | undefined
  try {
    destination = await chooseDestination(`${name}.zip`, size)
    if (!destination) return
    if (await forbidden) throw new BucketdropError('forbidden', "The bucket's CORS rule forbids a zip.")
    const leftOut = await writeZip(entries, destination.stream, signal, (count) => {
      progress.value += count
    })
    const names = leftOut.map((each) => `\u2068${each}\u2069`).join(', ')
    note.textContent = names ? t('zipIncomplete', { names }) : t('zipReady')
  } catch (error) {
    await destination?.stream.abort().catch(() => {})
    await destination?.discard?.().catch(() => {})
    if (!signal.aborted) await showFailure(error as BucketdropError)
  }
}

async function showFailure({ code }: BucketdropError): Promise<void> {
  if (await forbidden) return showForbidden()
  if (code === 'link_closed' || code === 'wrong_password') {
    // The endpoint's page says why, or asks for the password again.
    setRunning(undefined)
    return location.replace(linkUrl)
  }
  note.textContent =
    code === 'file_too_large'
      ? t('zipTooLarge')
      : `${t('zipFailed')} ${t(available().length ? 'tryAgain' : 'noDownloadsLeft')}`
}

const forbidden = isBlockedByCors(link.probeUrl)
forbidden.then((isSo) => isSo && showForbidden())

button.addEventListener('click', async (event) => {
  // The second click of a double click must not cancel what the first began.
  if (event.detail > 1) return
  if (running) return running.abort()
  const controller = new AbortController()
  setRunning(controller)
  await saveAll(controller.signal)
  // A full disk would leave a file's request open.
  controller.abort()
  setRunning(undefined)
})
countDownloads(() => setRunning(running))
// Leaving would lose the zip, and the downloads that it has used.
addEventListener('beforeunload', (event) => running && event.preventDefault())
controls.hidden = false
