// Presses what the story that is showing offers. Both functions run in the page.

/** Notes the effects that change no markup. It runs before the page's own scripts. */
export function watchEffects() {
  window.effects = { saved: 0, other: 0, left: [] }
  // A test cannot answer this dialog, and without it a zip is saved as a download.
  window.showSaveFilePicker = undefined
  HTMLAnchorElement.prototype.click = function () {
    if (this.href.startsWith('blob:') && this.download) top.effects.saved++
    else top.effects.left.push(this.href)
  }
  const { click } = HTMLInputElement.prototype
  HTMLInputElement.prototype.click = function () {
    if (this.type === 'file') top.effects.other++
    else click.call(this)
  }
  // The clipboard needs the focus, which only one of the tests' pages can have.
  navigator.clipboard.write = navigator.clipboard.writeText = async () => void top.effects.other++
  for (const name of ['invalid', 'reset']) addEventListener(name, () => top.effects.other++, true)
}

/** Presses one control of each kind, including those that a press brings up. Returns the problems. */
export async function pressEverything() {
  const CONTROLS =
    'button, a[href], select, summary, [role=menuitem], input:is([type=checkbox], [type=radio], [type=submit], [type=reset])'
  const INACTIVE = ':disabled, [aria-disabled=true], [aria-current=page], [inert] *, [type=radio]:checked'
  const UNDOES = /remove|delete|cancel|revoke|close|reset|archive|clear|discard|back/i
  const problems = []
  const pressed = new Set()
  const quiet = new Map()
  const savedBefore = effects.saved
  let downloads = 0
  let changes = 0
  const observer = new MutationObserver(() => changes++)
  observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true })

  async function comesTrue(check, ms = 20_000) {
    const end = Date.now() + ms
    do {
      await new Promise(requestAnimationFrame)
      if (check()) return true
    } while (Date.now() < end)
    return false
  }

  const labelOf = (control) => (control.ariaLabel || control.textContent || control.value || '').trim()
  /** The buttons of two files differ only in the file's name, which follows the verb. */
  function kindOf(control) {
    const place = control.closest('dialog, [role=dialog]') ? 'in a dialog: ' : ''
    const verb = control.dataset.action ?? labelOf(control).split(' ')[0]
    if (control.closest('li, [role=row]')) return `${place}in a row: ${verb}`
    return place + (control.localName === 'a' ? verb : labelOf(control))
  }
  const dialog = () => [...document.querySelectorAll('dialog:modal, .MuiDialog-root')].at(-1)
  const isActive = (control) =>
    control.isConnected &&
    control.checkVisibility() &&
    !control.matches(INACTIVE) &&
    (dialog() ?? document).contains(control)

  function next() {
    const fresh = [...(dialog() ?? document.querySelector('.canvas')).querySelectorAll(CONTROLS)].filter(
      (control) => !pressed.has(kindOf(control)) && isActive(control),
    )
    return fresh.find((control) => !UNDOES.test(labelOf(control))) ?? fresh[0]
  }

  function fill(field, text) {
    // React ignores a value that was set through the element itself.
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(field, text)
    field.dispatchEvent(new Event('input', { bubbles: true }))
  }

  function press(control) {
    if (control.localName === 'select') {
      control.selectedIndex = (control.selectedIndex + 1) % control.length
      const { value } = control
      control.dispatchEvent(new Event('change', { bubbles: true }))
      // React puts the old value back if nothing takes the new one.
      if (control.value === value) effects.other++
    } else if (control.matches('[data-handle]')) {
      for (const key of [' ', 'Escape'])
        control.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }))
      control.click()
    } else {
      const click = new MouseEvent('click', { bubbles: true, cancelable: true, detail: 1 })
      if (control.dispatchEvent(click) && control.href) effects.left.push(control.href)
    }
  }

  async function hasEffect(control, ms) {
    const [before, { checked }] = [changes + effects.other, control]
    press(control)
    return comesTrue(() => changes + effects.other > before || control.checked !== checked, ms)
  }

  /** A link or a download button must save a file, or show a page inside Storybook. */
  async function follow(control) {
    const { saved } = effects
    const frame = () => document.querySelector('dialog.receiver[open] iframe')
    // A file has its response's status, and a page says how its link is.
    const status = () =>
      frame()?.dataset.status ?? frame()?.contentDocument.querySelector('main')?.dataset.status
    press(control)
    if (!(await comesTrue(() => effects.saved > saved || status())))
      problems.push(`"${labelOf(control)}" opens nothing`)
    // Not 403, since one story's link expires in seconds.
    else if (/^(404|5..|unknown|trouble)$/.test(status()))
      problems.push(`"${labelOf(control)}" opens an error`)
    if (!frame()) downloads++
    document.querySelector('dialog.receiver')?.close()
  }

  for (let step = 0; step < 80; step++) {
    for (const field of document.querySelectorAll('.canvas [type=password]'))
      if (!field.value) fill(field, 'sesame')
    const control = next()
    if (!control) {
      if (!dialog()?.close) break
      dialog().close()
      await new Promise(requestAnimationFrame)
      continue
    }
    pressed.add(kindOf(control))
    if (control.localName === 'a' || (control.localName === 'button' && /^Download/.test(labelOf(control))))
      await follow(control)
    else if (!(await hasEffect(control, labelOf(control) === 'Add sample files' ? undefined : 200)))
      quiet.set(kindOf(control), control)
    // These dialogs are loaded on demand.
    if (/^(View|Library|Phone)\b/.test(labelOf(control))) await comesTrue(dialog, 5000)
    // What a press has asked the endpoint for brings up more controls.
    await comesTrue(
      () =>
        !document.querySelector(
          '.canvas :is([data-state=creating], dialog a[aria-disabled], dialog [aria-busy=true])',
        ),
      2000,
    )
  }
  // It may only have been slow, so it gets a second press and a long wait.
  for (const [kind, control] of quiet)
    if (isActive(control) && !(await hasEffect(control))) problems.push(`"${kind}" does nothing`)

  observer.disconnect()
  if (effects.saved - savedBefore > downloads) problems.push('one press saved several files')
  problems.push(...effects.left.splice(0).map((href) => `${href.split('?')[0]} leaves Storybook`))
  return problems
}
