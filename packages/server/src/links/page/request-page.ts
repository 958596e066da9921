// The page that a request opens on. Its script is packages/react/page-scripts/entries/request.tsx.

import type { OpenedLink, PhoneLinkSettings } from '@bucketdrop/signing-client/internal'
import type { PageLocale } from '../../config/link-options.ts'
import { html } from './html.ts'
import { languageOf } from './language.ts'
import { scriptUrl } from './scripts.ts'
import { shellResponse, sourceOf } from './shell.ts'

// The form has its own start button, so the uploader's is hidden. So is the remove button, because a sent file
// cannot be taken back.
const STYLE = `
#send { min-height: 21rem; margin-top: 1.25rem }
#send:has(form, noscript p) { min-height: 0 }
.send { display: grid; grid-template-columns: 100%; gap: 1rem; margin: 0;
  --bd-accent: var(--accent); --bd-on-accent: var(--surface); --bd-font-size: .95rem }
.send > label { display: grid; gap: .35rem; color: var(--muted); font-size: .9rem }
.send .field { color: var(--text); font-size: 1rem }
.send > [aria-disabled=true] { background: var(--page); color: var(--muted); box-shadow: none; cursor: default }
.send [data-action=start], .send [data-state=done] [data-action=remove], .send .bd-total [data-action=remove],
.send[data-stage=sent] .bd-total, .send[data-stage=sent][data-open=false] .bd-dropzone { display: none }
.send[data-stage=sent] .bd-dropzone { grid-area: 2 / 1 }
.send[data-stage=sent] .bd-panel { grid-area: 1 / 1 }
.send:is([data-stage=ready], [data-stage=sending], [data-stage=sent]) .bd-dropzone .bd-primary {
  border-color: var(--border); background: var(--surface); color: var(--accent) }
.sent { display: grid; justify-items: center; gap: .75rem; margin: 0; padding: 1.5rem 1rem; border-radius: .9rem; outline: 0;
  background: var(--tint); font-size: 1.25rem; font-weight: 700; text-align: center }
.sent svg { width: 3.25rem; height: 3.25rem; padding: .75rem; border-radius: 50%; background: #13794a; color: #fff }
`

export interface RequestView {
  opened: Extract<OpenedLink, { status: 'request' }>
  phone: Pick<PhoneLinkSettings, 'meta' | 'options'> | undefined
  /** The request's own query string. */
  query: string
  /** An address on each of the bucket's hosts. */
  bucketUrls: string[]
}

export function requestPageResponse(
  request: Request,
  locales: readonly PageLocale[] | undefined,
  { opened, phone, query, bucketUrls }: RequestView,
): Response {
  const language = languageOf(request, locales)
  const { t } = language
  const { brand, sender, title, message } = opened
  const asks = sender ? t('asksYou', { name: `\u2068${sender}\u2069` }) : t('requestTitle')
  const locale = locales?.find(({ code }) => code === language.code)
  return shellResponse(
    request,
    {
      language,
      state: 'request',
      brand,
      byline: title && asks,
      heading: phone ? t('sendToComputer') : title || asks,
      details: opened.expiresAt && language.expiry(opened.expiresAt),
      message,
      preview: title ? asks : '',
      body: html`<div id="send" data-link="${query}" data-phone="${phone ? JSON.stringify(phone.options ?? {}) : ''}"
data-locale="${JSON.stringify(locale ?? null)}">
<noscript><p class="problem">${t('needsScript')}</p></noscript>
</div>`,
      style: STYLE,
      script: scriptUrl('request'),
      sources: {
        'connect-src': ["'self'", ...bucketUrls.map(sourceOf)],
        // For checksums, thumbnails, small copies and posters.
        'script-src': ["'wasm-unsafe-eval'"],
        'worker-src': ['blob:'],
        'img-src': ['blob:'],
        'media-src': ['blob:'],
      },
    },
    200,
  )
}
