import { catchForms, catchLinks } from './catch-links.ts'
import { showFrame } from './receiver-window.ts'

function nameIn(disposition: string): string {
  const encoded = /filename\*=UTF-8''([^;]+)/.exec(disposition)?.[1]
  return encoded ? decodeURIComponent(encoded) : (/filename="(.+?)"/.exec(disposition)?.[1] ?? '')
}

/** Shows the endpoint's own page, with its own scripts, at the link's own address. */
function showPage(url: string, html: string): void {
  const frame = showFrame('./receiver.html')
  let written: Document | undefined
  frame.addEventListener('load', () => {
    const view = frame.contentWindow as Window & typeof globalThis
    if (written) {
      // The page has reloaded itself, and the static host has answered.
      if (frame.contentDocument !== written) openLink(url)
      return
    }
    written = view.document.open()
    // The page's scripts take the link from their address.
    view.history.replaceState(null, '', url)
    catchLinks(view, openLink)
    catchForms(view, (body) => openLink(url, { method: 'POST', body }))
    written.write(html)
    written.close()
  })
}

/** Does with a link to the mock what a browser would: it saves a download, and shows anything else. */
export async function openLink(url: string, init?: RequestInit): Promise<void> {
  const response = await fetch(url, init).catch(
    () => new Response('The server cannot be reached.', { status: 502 }),
  )
  const disposition = response.headers.get('content-disposition')
  if (!disposition && response.headers.get('content-type')?.startsWith('text/html'))
    return showPage(url, await response.text())
  const blob = await response.blob()
  // Without a disposition, it is an error document.
  const href = URL.createObjectURL(disposition ? blob : new Blob([blob], { type: 'text/plain' }))
  if (disposition?.startsWith('attachment'))
    Object.assign(document.createElement('a'), { href, download: nameIn(disposition) }).click()
  else showFrame(href).dataset.status = String(response.status)
}
