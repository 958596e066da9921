// "Download all" on the endpoint's own page. Its markup is in the server's links/page/files-page.ts.

import { BucketdropError, type SharedFile } from '@bucketdrop/signing-client'
import { downloadFromLink, formatsFor, receiverTexts } from '@bucketdrop/signing-client/internal'
import { sharedFilesTexts } from '../../src/i18n/english-shared-files.ts'
import { isBlockedByCors, PRIVATELY } from '../../src/share/shared-files/cors-check.ts'
import { chooseDestination, type Destination } from '../../src/share/shared-files/saving.ts'
import { writeZip } from '../../src/share/shared-files/write-zip.ts'
import { zipNames } from '../../src/share/shared-files/zip-names.ts'

const ENGLISH = { ...receiverTexts, ...sharedFilesTexts, cancel: 'Cancel' }

interface LinkData {
  title?: string
  pass?: string
  probeUrl: string
  files: (Pick<SharedFile, 'name' | 'size' | 'downloadsLeft'> & { index: number })[]
  messages: Partial<typeof ENGLISH>
}

const find = <T extends HTMLElement>(selector: string, within: ParentNode = document): T =>
  within.querySelector(selector) as T

const controls = find('.zip')
const button = find('button', controls)
const label = find('span', button)
const progress = find<HTMLProgressElement>('progress', controls)
const note = find('p', controls)
const idleLabel = label.textContent
const link: LinkData = JSON.parse(controls.dataset.link ?? '')
const linkUrl = location.href.replace(/#.*/, '')
const files = link.files.map((file) => ({ ...file, row: find(`#file-${file.index}`) }))
const { fill } = formatsFor(document.documentElement.lang)
const t = (key: keyof typeof ENGLISH, count = 0): string =>
  fill(link.messages[key] ?? ENGLISH[key], { count })

type ListedFile = (typeof files)[number]

let running: AbortController | undefined

const available = (): ListedFile[] => files.filter((file) => file.downloadsLeft !== 0)

function setLeft(
  file: ListedFile,
  count: number,
  text = t(count ? 'downloadsLeft' : 'noDownloadsLeft', count),
): void {
  file.downloadsLeft = count
  find('.left', file.row).textContent = ` · ${text}`
  find('form', file.row).hidden = !count
  button.hidden ||= !running && !available().length
}

function countDownload(file: ListedFile): void {
  if (file.downloadsLeft) setLeft(file, file.downloadsLeft - 1)
}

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

/** Uses one download. A file that can no longer be had gives the reason, so that it does not cost the others. */
async function take(file: ListedFile, signal: AbortSignal): Promise<Response | string> {
  try {
    const url = await downloadFromLink(linkUrl, file.index, link.pass)
    countDownload(file)
    const response = await fetch(url, { ...PRIVATELY, signal })
    if (response.ok) return response
    throw new BucketdropError('bucket_unavailable', `The storage service answered ${response.status}.`)
  } catch (error) {
    const { code } = error as BucketdropError
    if (code !== 'link_used_up' && code !== 'not_found') throw error
    const reason = t(code === 'not_found' ? 'goneTitle' : 'noDownloadsLeft')
    setLeft(file, 0, reason)
    return reason
  }
}

async function saveAll(signal: AbortSignal): Promise<void> {
  const wanted = available()
  const size = wanted.reduce((sum, file) => sum + file.size, 0)
  const leftOut: string[] = []
  const entries = wanted.map((file) => ({
    ...file,
    async open() {
      const taken = await take(file, signal)
      if (typeof taken !== 'string') return taken
      if (leftOut.push(`\u2068${file.name}\u2069: ${taken}`) < wanted.length) return undefined
      throw new BucketdropError('link_used_up', 'None of the files can be had.')
    },
  }))
  const [name] = zipNames([[...(link.title ?? '').replace(/\s+/g, ' ')].slice(0, 50).join('') || 'files'])
  Object.assign(progress, { max: size || 1, value: 0 })
  note.textContent = ''
  let destination: Destination | undefined
  try {
    destination = await chooseDestination(`${name}.zip`, size)
    if (!destination) return
    if (await forbidden) throw new BucketdropError('forbidden', "The bucket's CORS rule forbids a zip.")
    await writeZip(entries, destination.stream, signal, (count) => {
      progress.value += count
    })
    note.textContent = leftOut.join('\n') || t('zipReady')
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
for (const file of files) file.row.addEventListener('submit', () => countDownload(file))
// Leaving would lose the zip, and the downloads that it has used.
addEventListener('beforeunload', (event) => running && event.preventDefault())
controls.hidden = false
