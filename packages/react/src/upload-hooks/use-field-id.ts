import { useRef } from 'react'
import { useLastingEffect } from '../common/use-lasting-effect.ts'

/** The fields that are mounted. */
const taken = new Set<string>()

/** A fragment counts as part of the page's address only if it is a route, as in `#/inbox`. */
const onThisPage = (name: string): string => `${globalThis.location?.href.replace(/#(?![/!]).*/, '')} ${name}`

/**
 * Returns a function that gives a field's ID: its page and its name, with a `+` for each earlier field there
 * of the same name. Without a `name`, it is no field, and the ID is empty. Resume records hold these IDs.
 */
export function useFieldId(name: string | undefined): () => string {
  const uniqueName = useRef('')
  useLastingEffect(() => {
    if (name === undefined) return
    uniqueName.current = name
    while (taken.has(onThisPage(uniqueName.current))) uniqueName.current += '+'
    const id = onThisPage(uniqueName.current)
    taken.add(id)
    return () => void taken.delete(id)
  }, [name])
  return () => (name === undefined ? '' : onThisPage(uniqueName.current || name))
}
