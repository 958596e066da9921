// The page that lists a link's files, with their download buttons.

import {
  countWords,
  hasDownload,
  type OpenedLink,
  type WireSharedFile,
} from '@bucketdrop/signing-client/internal'
import { type Html, html } from './html.ts'
import type { Language } from './language.ts'
import { scriptUrl } from './scripts.ts'
import { icon, type Page, sourceOf } from './shell.ts'
import { FILES_STYLE } from './style.ts'

export type OpenView = Extract<OpenedLink, { status: 'open' }> & {
  /** The index of the file whose download has just failed. If it is gone, its row stays to say so. */
  pressed?: number
  /** The id that this page's downloads are counted under. Only a link with a limit has one. */
  receiver?: string
}

const isAvailable = (file: WireSharedFile): boolean => !file.isGone && hasDownload(file)

/** The strings that the page's scripts show. */
const SCRIPT_TEXTS = [
  'canRepeat',
  'zipIncomplete',
  'zipReady',
  'zipFailed',
  'zipTooLarge',
  'zipBlocked',
  'cancel',
  'tryAgain',
  'goneTitle',
  'downloadsLeft',
  'noDownloadsLeft',
]

function downloadForm({ t }: Language, { files, pass, receiver }: OpenView, index: number): Html {
  const label = t('download')
  const button =
    files.length > 1
      ? html`<button class="button quiet" aria-label="${label}" title="${label}" aria-describedby="name-${index}">${icon('download')}</button>`
      : html`<button class="button" aria-describedby="name-${index}">${icon('download')}${label}</button>`
  return html`<form method="post"><input type="hidden" name="file" value="${index}">${pass && html`<input type="hidden" name="pass" value="${pass}">`}${receiver && html`<input type="hidden" name="receiver" value="${receiver}">`}${button}</form>`
}

function fileRow(language: Language, view: OpenView, file: WireSharedFile, index: number): Html {
  const { t, size } = language
  const { name, thumbnailUrl } = file
  const kind = /\.([a-z\d]{1,4})$/i.exec(name)?.[1] ?? '···'
  const left = file.isGone ? ` · ${t('goneTitle')}` : countWords(file, t)
  return html`<li id="file-${index}"${view.files.length === 1 && html` class="only"`}>
<span class="kind" aria-hidden="true">${kind}${thumbnailUrl && html`<img src="${thumbnailUrl}" alt="" data-kind="${kind}">`}</span>
<div><bdi id="name-${index}">${name}</bdi><small><bdi>${size(file.size)}</bdi><span class="left">${left}</span></small></div>
${isAvailable(file) && downloadForm(language, view, index)}
</li>`
}

/** What page-scripts/file-rows.ts, in the React package, reads. */
function scriptData({ messages }: Language, { files, pass, receiver, probeUrl, title }: OpenView): string {
  return JSON.stringify({
    title,
    pass,
    receiver,
    probeUrl,
    files: files.flatMap(({ name, size, downloadsLeft, canRepeat, isGone }, index) =>
      isGone ? [] : { name, size, downloadsLeft, canRepeat, index },
    ),
    messages: Object.fromEntries(SCRIPT_TEXTS.map((key) => [key, messages[key]])),
  })
}

/** Hidden until its script, page-scripts/entries/zip.ts in the React package, has started. */
function zipControls({ t }: Language): Html {
  return html`<div class="zip" hidden>
<button type="button" class="button">${icon('download')}<span>${t('downloadAll')}</span></button>
<progress hidden aria-label="${t('downloadAll')}"></progress>
<p role="status"></p>
</div>`
}

export function filesPage(language: Language, view: OpenView): Page {
  const { t } = language
  const { title, sender, message, brand, probeUrl } = view
  const files = view.files.filter((file) => !file.isGone)
  const sent = sender && t('sentYou', { name: language.isolate(sender), count: files.length })
  const size = language.size(files.reduce((sum, file) => sum + file.size, 0))
  const byline = title && sent
  const hasZip = probeUrl !== undefined && files.filter(isAvailable).length > 1
  const script = hasZip ? 'zip' : view.receiver ? 'counts' : undefined
  return {
    language,
    brand,
    state: 'open',
    icon: title || sender ? undefined : 'download',
    byline,
    heading: title || sent || t('sharedTitle'),
    details: html`<bdi>${size}</bdi> · ${language.expiry(view.expiresAt)}`,
    message,
    // Chat apps cache link previews, so leave out the expiry, which would become wrong.
    preview: byline ? `${byline} · ${size}` : size,
    body: html`${hasZip && zipControls(language)}
<ul${script && html` data-link="${scriptData(language, view)}"`}>${view.files.map((file, index) => html`${(!file.isGone || index === view.pressed) && fileRow(language, view, file, index)}`)}</ul>`,
    style: FILES_STYLE,
    script: script && scriptUrl(script),
    sources: {
      'img-src': files.flatMap((file) => file.thumbnailUrl ?? []).map(sourceOf),
      ...(script && { 'connect-src': ["'self'"] }),
      ...(hasZip && { 'connect-src': ["'self'", sourceOf(probeUrl)] }),
    },
  }
}
