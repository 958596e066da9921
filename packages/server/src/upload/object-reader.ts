import type { EndpointOptions } from '../config/options.ts'
import type { Uses } from '../config/services.ts'
import { START_LENGTH } from '../protocol/limits.ts'
import { storeCaller } from '../store/call.ts'
import { fetchOf, isHosted } from '../store/hosted-bucket.ts'
import { createLookUp, type ObjectInfo, UnreadableError } from '../store/look-up.ts'
import { type ObjectStreamer, objectStreamer } from '../store/stream.ts'

interface ObjectReader {
  /** Like the store's `head`, but the same request also returns the object's first bytes. */
  head(key: string): Promise<ObjectInfo | null>
  stream: ObjectStreamer
}

const readers = new WeakMap<EndpointOptions, ObjectReader>()

/** Returns the endpoint's reader, which is created on first use. */
export function readerOf({ options, report }: Uses<'options' | 'report'>): ObjectReader {
  const known = readers.get(options)
  if (known) return known
  const { bucket } = options
  const send = isHosted(bucket) ? fetchOf(bucket, report) : options.fetch
  const reader = {
    head: createLookUp(bucket, storeCaller(bucket, send), report, START_LENGTH),
    stream: objectStreamer(bucket, send),
  }
  readers.set(options, reader)
  return reader
}

/** The store's `head` or `peek`. With `checkContent`, its answer has the object's first bytes too. */
export async function lookUpUploaded(
  context: Uses<'options' | 'report' | 'store'>,
  how: 'head' | 'peek',
  key: string,
): Promise<ObjectInfo | null> {
  if (!context.options.checkContent) return context.store[how](key)
  try {
    return await readerOf(context).head(key)
  } catch (error) {
    if (how === 'peek' && error instanceof UnreadableError && error.mayBeMissing) return null
    throw error
  }
}
