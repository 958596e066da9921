import type { UploaderOptions } from '../types.ts'

/**
 * What identifies a queue from one visit to the next. Whatever is saved for a later visit has this ID, and
 * returns only to a queue with the same one. It is empty for a queue that serves the whole site.
 */
export const queueIdOf = ({ queueId = '' }: Pick<UploaderOptions, 'queueId'>): string =>
  typeof queueId === 'function' ? queueId() : queueId
