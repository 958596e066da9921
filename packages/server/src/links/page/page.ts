import { type OpenedLink, statusWords } from '@bucketdrop/signing-client/internal'
import type { PageLocale } from '../../config/link-options.ts'
import { filesPage, type OpenView } from './files-page.ts'
import { type Html, html } from './html.ts'
import { type Language, languageOf, type TextKey } from './language.ts'
import { HEADERS, type IconName, type Page, shellResponse } from './shell.ts'

export type View = Pick<OpenedLink, 'brand'> &
  (OpenedLink | OpenView | { status: 'trouble' } | { status: 'locked'; problem: TextKey })

const ICONS: Partial<Record<View['status'], IconName>> = { locked: 'lock', expired: 'clock' }

function passwordForm({ t }: Language, problem: TextKey | undefined): Html {
  return html`<form method="post" class="unlock">
<label for="password">${t('password')}</label>
<input class="field" id="password" name="password" type="password" autocomplete="off" required autofocus${problem && html` aria-invalid="true" aria-describedby="problem"`}>
${problem && html`<p class="problem" id="problem" role="alert">${t(problem)}</p>`}
<button class="button">${t('unlock')}</button>
</form>`
}

/** The page for a link that is locked or closed. It reveals nothing about the link's files. */
function noticePage(language: Language, view: View): Page {
  const { status, brand } = view
  const [title, help] = statusWords(status)
  return {
    language,
    brand,
    state: status,
    icon: ICONS[status] ?? 'notice',
    heading: language.t(title),
    details: help && language.t(help),
    body:
      status === 'locked' ? passwordForm(language, 'problem' in view ? view.problem : undefined) : undefined,
  }
}

export function pageResponse(
  request: Request,
  locales: readonly PageLocale[] | undefined,
  view: View,
  status: number,
): Response {
  const language = languageOf(request, locales)
  return shellResponse(
    request,
    view.status === 'open' ? filesPage(language, view) : noticePage(language, view),
    status,
  )
}

export const redirect = (location: string): Response =>
  new Response(null, { status: 303, headers: { ...HEADERS, 'referrer-policy': 'no-referrer', location } })
