import { type KeyboardEvent, type ReactElement, useContext, useLayoutEffect, useState } from 'react'
import { useModal } from '../common/use-modal.ts'
import { windowOf } from '../dom/owner.ts'
import { useText } from '../i18n/use-text.tsx'
import { ACTION_WORDS, actionFor } from './actions.ts'
import { Icon } from './icons.ts'
import { useLibraryContext } from './library-context.ts'
import { LibraryClassContext } from './library-style.ts'

const ACTIONS = ['view', 'download', 'share', 'rename', 'move', 'delete'] as const
const MARGIN_PX = 8

/** Starts at the point, or ends there if it would leave the window. */
const fitted = (at: number, length: number, room: number, isBackwards?: boolean): number =>
  Math.max(MARGIN_PX, isBackwards || at + length > room - MARGIN_PX ? at - length : at)

/** The selection's actions at a point. It is a modal dialog, which is never clipped and hands the focus back. */
export function Menu({ x, y, onClose }: { x: number; y: number; onClose(): void }): ReactElement {
  const classOf = useContext(LibraryClassContext)
  const context = useLibraryContext()
  const text = useText()
  const [menu, setMenu] = useState<HTMLDialogElement | null>(null)
  const handlers = useModal(menu, onClose)
  useLayoutEffect(() => {
    if (!menu) return
    const view = windowOf(menu)
    const isRtl = view.getComputedStyle(menu).direction === 'rtl'
    menu.style.left = `${fitted(x, menu.offsetWidth, view.innerWidth, isRtl)}px`
    menu.style.top = `${fitted(y, menu.offsetHeight, view.innerHeight)}px`
    menu.querySelector('button')?.focus()
  }, [menu, x, y])

  function onKeyDown(event: KeyboardEvent): void {
    const items = [...event.currentTarget.querySelectorAll('button')]
    const at = items.indexOf(event.target as HTMLButtonElement)
    const to = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key]
    if (to === undefined && event.key !== 'Tab') return
    event.preventDefault()
    if (to === undefined) onClose()
    else items.at(to)?.focus()
  }

  return (
    <dialog
      ref={setMenu}
      className={classOf('menu')}
      aria-label={text.t('moreActions')}
      {...handlers}
      onContextMenu={(event) => {
        event.preventDefault()
        // Windows sends this when the key that opened the menu is let go.
        if (event.target === menu) onClose()
      }}
    >
      <div role="menu" aria-label={text.t('moreActions')} onKeyDown={onKeyDown}>
        {ACTIONS.map((action) => {
          const run = actionFor(action, context, text)
          const choose = (): void => {
            // Closed now, so that the next dialog hands the focus back to the row.
            menu?.close?.()
            onClose()
            run?.()
          }
          return (
            run && (
              <button
                key={action}
                type="button"
                role="menuitem"
                tabIndex={-1}
                data-action={action}
                onClick={choose}
              >
                <Icon name={action} />
                {text.t(ACTION_WORDS[action])}
              </button>
            )
          )
        })}
      </div>
    </dialog>
  )
}
