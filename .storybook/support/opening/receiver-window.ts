// A dialog that stands in for the new tab in which a link would open.

const create = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] => Object.assign(document.createElement(tag), properties)

const TITLE = 'What the link opens'

const current = (): HTMLDialogElement | null => document.querySelector('dialog.receiver[open]')

function openDialog(): HTMLDialogElement {
  const dialog = create('dialog', { className: 'receiver', ariaLabel: TITLE })
  dialog.dataset.theme = document.querySelector<HTMLElement>('.canvas')?.dataset.theme
  const bar = create('div', { textContent: TITLE })
  bar.append(create('button', { className: 'plain', textContent: 'Back', onclick: () => dialog.close() }))
  dialog.append(bar)
  dialog.addEventListener('close', () => {
    dialog.remove()
    // As when the sender comes back to their tab, which makes a list of links load again.
    document.dispatchEvent(new Event('visibilitychange'))
  })
  document.body.append(dialog)
  dialog.showModal()
  return dialog
}

/** Each page gets a new frame, since a frame runs a module script only once. */
export function showFrame(src: string): HTMLIFrameElement {
  const dialog = current() ?? openDialog()
  dialog.querySelector('iframe')?.remove()
  return dialog.appendChild(create('iframe', { title: TITLE, src }))
}

export const closeReceiverWindow = (): void => current()?.close()
