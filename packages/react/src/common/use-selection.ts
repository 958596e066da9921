import { type KeyboardEvent, useMemo, useRef, useState } from 'react'
import { useLatest } from './use-latest.ts'

export interface SelectionOptions {
  /** The selected IDs, if the caller keeps them. */
  selected?: readonly string[]
  /** Gets the new IDs, in the list's order. */
  onChange?(selected: string[]): void
}

interface Modifiers {
  shiftKey?: boolean
  ctrlKey?: boolean
  metaKey?: boolean
}

export interface Selection {
  /** In the list's order. An ID that has left the list is not in it. */
  selected: ReadonlySet<string>
  set(ids: readonly string[]): void
  /** Selects this item and no other. A range with Shift then starts at it. */
  selectOnly(id: string): void
  /** What a checkbox does. With Shift, all items from the last toggled one to this one change together. */
  toggle(id: string, modifiers?: Modifiers): void
  /**
   * A click on an item. It toggles with Shift, Ctrl or ⌘, and on a touch screen (`isTouch`) once something is
   * selected. Otherwise it returns false, and the click is the caller's.
   */
  click(id: string, modifiers: Modifiers, isTouch?: boolean): boolean
  /**
   * A key on an item. Ctrl+A selects all, and Escape none. Arrows, Home and End return the ID that should get
   * the focus, and with Shift they select up to it.
   */
  keyDown(id: string, event: KeyboardEvent, columns?: number): string | undefined
}

/** Where a range starts, and what was selected then, so that the range can shrink again. */
interface Anchor {
  id: string
  isOn: boolean
  before: ReadonlySet<string>
}

const NONE: readonly string[] = []

function stepOf({ key, currentTarget }: KeyboardEvent, columns: number): number | undefined {
  const right = getComputedStyle(currentTarget).direction === 'rtl' ? -1 : 1
  const across = columns > 1 ? { ArrowRight: right, ArrowLeft: -right } : {}
  const steps = { ArrowDown: columns, ArrowUp: -columns, Home: -Infinity, End: Infinity, ...across }
  return steps[key as keyof typeof steps]
}

function selectionOf(
  ids: readonly string[],
  selected: ReadonlySet<string>,
  anchor: { current: Anchor | undefined },
  change: (selected: string[]) => void,
): Selection {
  const keep = (isSelected: (id: string, index: number) => boolean): void => change(ids.filter(isSelected))

  function set(wanted: readonly string[]): void {
    anchor.current = undefined
    const all = new Set(wanted)
    keep((id) => all.has(id))
  }

  function selectRange(to: string, otherwise: { id: string; isOn: boolean }, extend?: boolean): void {
    const last = extend && selected.size ? anchor.current : undefined
    const start = last && ids.includes(last.id) ? last : { ...otherwise, before: selected }
    anchor.current = start
    const ends = [ids.indexOf(start.id), ids.indexOf(to)]
    const [low, high] = [Math.min(...ends), Math.max(...ends)]
    keep((id, index) => (index >= low && index <= high ? start.isOn : start.before.has(id)))
  }

  const toggle: Selection['toggle'] = (id, modifiers) =>
    selectRange(id, { id, isOn: !selected.has(id) }, modifiers?.shiftKey)

  return {
    selected,
    set,
    selectOnly(id) {
      set([id])
      anchor.current = { id, isOn: true, before: new Set() }
    },
    toggle,
    click(id, modifiers, isTouch) {
      const { shiftKey, ctrlKey, metaKey } = modifiers
      const selects = Boolean(shiftKey || ctrlKey || metaKey || (isTouch && selected.size))
      if (selects) toggle(id, modifiers)
      return selects
    },
    keyDown(id, event, columns = 1) {
      const { key, code, shiftKey, ctrlKey, metaKey, altKey } = event
      if (altKey) return
      // `code` is for keyboards without Latin letters.
      const isAll = (ctrlKey || metaKey) && (/^[a-z]$/i.test(key) ? /a/i.test(key) : code === 'KeyA')
      if (isAll || (key === 'Escape' && selected.size)) {
        // A dialog around the list stays open.
        event.preventDefault()
        event.stopPropagation()
        return void set(isAll ? ids : NONE)
      }
      const step = stepOf(event, columns)
      if (!step) return
      event.preventDefault()
      const to = ids[Math.max(0, Math.min(ids.length - 1, ids.indexOf(id) + step))]
      if (!shiftKey) anchor.current = undefined
      else if (to) selectRange(to, { id, isOn: true }, anchor.current?.isOn)
      return to
    },
  }
}

/** Selection in a list. It knows only IDs, so the items need not be on the page. Keep `ids` stable. */
export function useSelection(ids: readonly string[], options: SelectionOptions = {}): Selection {
  const [own, setOwn] = useState(NONE)
  const given = options.selected ?? own
  const latest = useLatest(options)
  const anchor = useRef<Anchor>(undefined)
  return useMemo(() => {
    const wanted = new Set(given)
    const selected = new Set(wanted.size ? ids.filter((id) => wanted.has(id)) : NONE)
    return selectionOf(ids, selected, anchor, (next) => {
      setOwn(next)
      latest.current.onChange?.(next)
    })
  }, [ids, given, latest])
}
