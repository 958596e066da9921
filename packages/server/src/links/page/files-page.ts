// The page that lists a link's files, with their download buttons.

import type { OpenedLink, WireSharedFile } from '@bucketdrop/signing-client/internal'
import { type Html, html } from './html.ts'
import type { Language } from './language.ts'
import { scriptUrl } from './scripts.ts'
import { icon, type Page, sourceOf } from './shell.ts'
import { FILES_STYLE } from './style.ts'

export type OpenView = Extract<OpenedLink, { status: 'open' }> & {
  /** The index of the file whose download has just failed. If it is gone, its row stays to say so. */
  pressed?: number
}

const isAvailable = ({ isGone, downloadsLeft, canRepeat }: WireSharedFile): boolean =>
  !isGone && (downloadsLeft !== 0 || Boolean(canRepeat))

/** The strings that the zip's script shows. */
const ZIP_TEXTS = [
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

function downloadForm({ t }: Language, { files, pass }: OpenView, index: number): Html {
  const label = t('download')
  const button =
    files.length > 1
      ? html`<button class="button quiet" aria-label="${label}" title="${label}" aria-describedby="name-${index}">${icon('download')}</button>`
      : html`<button class="button" aria-describedby="name-${index}">${icon('download')}${label}</button>`
  return html`<form method="post"><input type="hidden" name="file" value="${index}">${pass && html`<input type="hidden" name="pass" value="${pass}">`}${button}</form>`
}

function fileRow(language: Language, view: OpenView, file: WireSharedFile, index: number): Html {
  const { t, size } = language
  const { name, downloadsLeft: count, thumbnailUrl } = file
  const kind = /\.([a-z\d]{1,4})$/i.exec(name)?.[1] ?? '···'
  const left = file.isGone
    ? t('goneTitle')
    : count === 0
      ? t('noDownloadsLeft')
      : count && t('downloadsLeft', { count })
  return html`<li id="file-${index}"${view.files.length === 1 && html` class="only"`}>
<span class="kind" aria-hidden="true">${kind}${thumbnailUrl && html`<img src="${thumbnailUrl}" alt="" data-kind="${kind}">`}</span>
<div><bdi id="name-${index}">${name}</bdi><small><bdi>${size(file.size)}</bdi><span class="left">${left && ` · ${left}`}</span></small></div>
${isAvailable(file) && downloadForm(language, view, index)}
</li>`
}

/** Hidden until its script, page-scripts/entries/zip.ts in the React package, has started. */
function zipControls({ t, messages }: Language, { files, pass, probeUrl, title }: OpenView): Html {
  const data = {
    title,
    pass,
    probeUrl,
    files: files.flatMap(({ name, size, downloadsLeft, isGone }, index) =>
      isGone ? [] : { name, size, downloadsLeft, index },
    ),
    messages: Object.fromEntries(ZIP_TEXTS.map((key) => [key, messages[key]])),
  }
  return html`<div class="zip" hidden data-link="${JSON.stringify(data)}">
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
    body: html`${hasZip && zipControls(language, view)}
<ul>${view.files.map((file, index) => html`${(!file.isGone || index === view.pressed) && fileRow(language, view, file, index)}`)}</ul>`,
    style: FILES_STYLE,
    script: hasZip ? scriptUrl('zip') : undefined,
    sources: {
      'img-src': files.flatMap((file) => file.thumbnailUrl ?? []).map(sourceOf),
      ...(hasZip && { 'connect-src': ["'self'", sourceOf(probeUrl)] }),
    },
  }
}
