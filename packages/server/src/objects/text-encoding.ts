import type { Store } from '../store/store.ts'

export const AS_UTF8 = '; charset=utf-8'
const SAMPLE_BYTES = 64 * 1024

type Query = Record<string, string | undefined>

function isUtf8(bytes: Uint8Array): boolean {
  try {
    // A full sample may end inside a character.
    new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: bytes.length === SAMPLE_BYTES })
    return true
  } catch {
    return false
  }
}

/**
 * Takes the charset out of a `servingQuery` if the text is not UTF-8. Browsers recognise the older encodings
 * by themselves, but must be told about UTF-8.
 */
export async function withTextEncoding(store: Store, key: string, query: Query): Promise<Query> {
  const type = query['response-content-type']
  if (!type?.endsWith(AS_UTF8)) return query
  // An empty or missing object cannot be read, and has no text to get wrong.
  const sample = await store.readStart(key, SAMPLE_BYTES).catch(() => undefined)
  return !sample || isUtf8(sample) ? query : { ...query, 'response-content-type': type.replace(AS_UTF8, '') }
}
