import { nullIfMissing, type StoreCall } from './call.ts'
import { isRefusal } from './listings.ts'
import { elements, textOf } from './xml.ts'

/** The markers come last, so that a failure while deleting them in turn never brings the file back into view. */
const entriesIn = (xml: string): string[] => [...elements(xml, 'Version'), ...elements(xml, 'DeleteMarker')]

/** Deletes a key, and returns whether that only hid it, because the bucket keeps versions. */
export async function removeOrHide(call: StoreCall, key: string): Promise<boolean> {
  const answer = await call('DeleteObject', { method: 'DELETE', key }).catch(nullIfMissing)
  return [...(answer?.headers ?? [])].some(
    ([name, value]) => /^x-[a-z]+-delete-marker$/.test(name) && value === 'true',
  )
}

/** Whether the bucket keeps anything of a deleted key. Ceph tells only the first delete of a key that it hid it. */
export async function isHidden(call: StoreCall, key: string): Promise<boolean> {
  try {
    const query = { versions: '', prefix: key, 'max-keys': '1' }
    const { text } = await call('ListObjectVersions', { method: 'GET', query })
    return entriesIn(text).some((entry) => textOf(entry, 'Key') === key)
  } catch (error) {
    // The store has no versions, or these keys may not touch them.
    if (isRefusal(error)) return false
    throw error
  }
}

/** Deletes every version of a key, and its delete markers. */
export async function removeVersions(call: StoreCall, key: string): Promise<void> {
  const query = { versions: '', prefix: key, 'max-keys': '500' }
  for (let hasMore = true; hasMore; ) {
    const { text } = await call('ListObjectVersions', { method: 'GET', query, result: 'ListVersionsResult' })
    const entries = entriesIn(text)
    const own = entries.filter((entry) => textOf(entry, 'Key') === key)
    for (const entry of own) {
      const versionId = textOf(entry, 'VersionId') ?? 'null'
      await call('DeleteObject', { method: 'DELETE', key, query: { versionId } }).catch(nullIfMissing)
    }
    // A key sorts before the longer keys that start with it.
    hasMore = textOf(text, 'IsTruncated') === 'true' && own.length > 0 && own.length === entries.length
  }
}
