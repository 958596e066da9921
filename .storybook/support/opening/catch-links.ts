// The mock lives in this page, where neither a new tab nor the browser's own downloads can reach it.

import { isMockUrl } from '../backend.ts'

type View = Window & typeof globalThis

/** Hands every link to the mock that is followed in this window to `open`, and stops the browser from following it. */
export function catchLinks(view: View, open: (url: string) => void): void {
  function onClick(event: MouseEvent): void {
    const href = (event.target as Element).closest?.('a')?.href
    if (!href || !isMockUrl(href)) return
    event.preventDefault()
    open(href)
  }
  // On its way down, since a click in one of our dialogs does not come back up.
  view.addEventListener('click', onClick, true)
  // A download button clicks an anchor that is not in the page, so no listener hears of it.
  const { click } = view.HTMLAnchorElement.prototype
  view.HTMLAnchorElement.prototype.click = function (this: HTMLAnchorElement) {
    if (isMockUrl(this.href)) open(this.href)
    else click.call(this)
  }
}

/** Hands the fields of every form that this window would post to `post`. */
export function catchForms(view: View, post: (fields: URLSearchParams) => void): void {
  const send = (form: HTMLFormElement): void =>
    post(new URLSearchParams([...new FormData(form)] as string[][]))
  view.addEventListener('submit', (event) => {
    if (event.defaultPrevented) return
    event.preventDefault()
    send(event.target as HTMLFormElement)
  })
  view.HTMLFormElement.prototype.submit = function (this: HTMLFormElement) {
    send(this)
  }
}
