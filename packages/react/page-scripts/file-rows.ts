// The rows of the endpoint's own page. Their markup is in the server's links/page/files-page.ts.

import { BucketdropError } from '@bucketdrop/signing-client'
import {
  countAfter,
  countWords,
  type DownloadCount,
  formatsFor,
  hasDownload,
  receiverTexts,
  requestDownload,
} from '@bucketdrop/signing-client/internal'
import { sharedFilesTexts } from '../src/i18n/english-shared-files.ts'
import { saveUrl } from '../src/zip/saving.ts'

const ENGLISH = { ...receiverTexts, ...sharedFilesTexts, cancel: 'Cancel' }

export interface ListedFile extends DownloadCount {
  name: string
  size: number
  index: number
}

interface LinkData {
  title?: string
  pass?: string
  receiver?: string
  probeUrl: string
  files: ListedFile[]
  messages: Partial<typeof ENGLISH>
}

export const find = <T extends HTMLElement>(selector: string, within: ParentNode = document): T =>
  within.querySelector(selector) as T

export const link: LinkData = JSON.parse(find('[data-link]').dataset.link ?? '')
export const linkUrl: string = location.href.replace(/#.*/, '')

const { fill } = formatsFor(document.documentElement.lang)
export const t = (key: keyof typeof ENGLISH, values: Record<string, string | number> = {}): string =>
  fill(link.messages[key] ?? ENGLISH[key], values)

function show(file: ListedFile, count: DownloadCount, words = countWords(count, t)): void {
  Object.assign(file, count)
  find(`#file-${file.index} .left`).textContent = words
  find(`#file-${file.index} form`).hidden = !hasDownload(file)
}

/** Gets a file's URL. Its row then shows what is left, or that the file can no longer be had. */
export async function takeUrl(file: ListedFile): Promise<string> {
  try {
    const answer = await requestDownload(linkUrl, file.index, { pass: link.pass, receiver: link.receiver })
    show(file, countAfter(file, answer))
    return answer.url
  } catch (error) {
    const none = { downloadsLeft: 0, canRepeat: false }
    const code = error instanceof BucketdropError && error.code
    if (code === 'link_used_up') show(file, none)
    if (code === 'not_found') show(file, none, ` · ${t('goneTitle')}`)
    throw error
  }
}

/** A form's answer is the file itself, so only a request from script can learn whether it was counted. */
export function countDownloads(afterEach?: () => void): void {
  for (const file of link.files) {
    const form = document.querySelector<HTMLFormElement>(`#file-${file.index} form`)
    let isBusy = false
    form?.addEventListener('submit', async (event) => {
      if (file.downloadsLeft === undefined) return
      event.preventDefault()
      if (isBusy) return
      isBusy = true
      // For any failure that the row does not show, the endpoint's page says what is wrong.
      await takeUrl(file).then(saveUrl, () => hasDownload(file) && form.submit())
      isBusy = false
      afterEach?.()
    })
  }
}
