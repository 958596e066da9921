import { useRef } from 'react'
import { useLastingEffect } from '../common/use-lasting-effect.ts'

/** The fields that are mounted. */
const taken = new Set<string>()

/** A fragment counts as part of the page's address only if it is a route, as in `#/inbox`. */
const NO_ROUTE = /#(?![/!]).*/

/**
 * Returns a function that gives a field's ID: its page and its name, with a `+` for each earlier field there
 * of the same name. Without a `name`, it is no field, and the ID is empty. Resume records hold these IDs.
 */
export function useFieldId(name: string | undefined): () => string {
  const marks = useRef('')
  const id = (): string =>
    name === undefined ? '' : `${globalThis.location?.href.replace(NO_ROUTE, '')} ${name}${marks.current}`
  useLastingEffect(() => {
    marks.current = ''
    while (id() && taken.has(id())) marks.current += '+'
    const own = id()
    taken.add(own)
    return () => void taken.delete(own)
  }, [name])
  return id
}
