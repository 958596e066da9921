import type { InterruptedList } from '../resume/interrupted.ts'
import { queueIdOf } from '../resume/queue-id.ts'
import type { EngineContext } from './engine-context.ts'
import { INTERRUPTED_PREFIX as PREFIX, recordIdOf } from './interrupted-id.ts'

/** Shows the unfinished uploads of an earlier visit as rows. */
export function interruptedRows({ rows, options }: EngineContext): InterruptedList {
  let queueId: string | undefined
  return {
    // Read once: a field's ID has the page's address in it, and a hidden route outlives its address.
    queueId: () => (queueId ??= queueIdOf(options())),
    isShown: () => rows.listeners.size > 0,
    ids: () =>
      rows
        .ids()
        .filter((id) => id.startsWith(PREFIX))
        .map(recordIdOf),
    show({ id, name, size, type, path, storedBytes }) {
      rows.set({ id: PREFIX + id, status: 'interrupted', name, size, type, path, bytesUploaded: storedBytes })
    },
    hide: (id) => rows.remove(PREFIX + id),
  }
}
