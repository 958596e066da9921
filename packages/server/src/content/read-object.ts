import type { Uses } from '../config/services.ts'
import type { InspectedFile } from '../objects/file.ts'
import type { ObjectInfo } from '../store/look-up.ts'
import { readerOf } from '../upload/object-reader.ts'

/** A part of a file. */
export interface ByteRange {
  /** The first byte, counted from 0. Defaults to 0. */
  start?: number
  /** The byte just after the last. Defaults to the file's size. */
  end?: number
}

export function readObject(
  context: Uses<'options' | 'report'>,
  key: string,
  object: ObjectInfo,
  { start = 0, end = object.size }: ByteRange = {},
  stop: AbortSignal,
): Promise<ReadableStream<Uint8Array>> {
  if (![start, end].every((offset) => Number.isInteger(offset) && offset >= 0))
    throw new TypeError('file.read takes { start, end } as whole numbers of bytes, from 0 up.')
  return readerOf(context).stream(key, object, { start, end: Math.min(end, object.size) }, stop)
}

/** Gives a hook its `read`, and closes the streams that it leaves open. */
export async function withReader<Result>(
  context: Uses<'options' | 'report'>,
  key: string,
  object: ObjectInfo,
  hookName: string,
  callHook: (read: InspectedFile['read']) => Promise<Result>,
): Promise<Result> {
  const stops: AbortController[] = []
  let isOver = false
  try {
    return await callHook(async (range) => {
      if (isOver) throw new TypeError(`file.read() works only until ${hookName} returns. Await it there.`)
      const stop = new AbortController()
      stops.push(stop)
      return readObject(context, key, object, range, stop.signal)
    })
  } finally {
    isOver = true
    for (const stop of stops) stop.abort()
  }
}
