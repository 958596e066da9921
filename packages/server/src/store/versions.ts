import { nullIfMissing, type StoreCall } from './call.ts'
import { elements, textOf } from './xml.ts'

/** Deletes a key, and returns whether that only hid it, because the bucket keeps versions. */
export async function removeOrHide(call: StoreCall, key: string): Promise<boolean> {
  const answer = await call('DeleteObject', { method: 'DELETE', key }).catch(nullIfMissing)
  return [...(answer?.headers ?? [])].some(
    ([name, value]) => /^x-[a-z]+-delete-marker$/.test(name) && value === 'true',
  )
}

/** Deletes every version of a key, and its delete markers. */
export async function removeVersions(call: StoreCall, key: string): Promise<void> {
  const query = { versions: '', prefix: key, 'max-keys': '500' }
  for (let hasMore = true; hasMore; ) {
    const { text } = await call('ListObjectVersions', { method: 'GET', query, result: 'ListVersionsResult' })
    // The markers go last, so that a failure never brings the file back into view.
    const entries = [...elements(text, 'Version'), ...elements(text, 'DeleteMarker')]
    const own = entries.filter((entry) => textOf(entry, 'Key') === key)
    for (const entry of own) {
      const versionId = textOf(entry, 'VersionId') ?? 'null'
      await call('DeleteObject', { method: 'DELETE', key, query: { versionId } }).catch(nullIfMissing)
    }
    // A key sorts before the longer keys that start with it.
    hasMore = textOf(text, 'IsTruncated') === 'true' && own.length > 0 && own.length === entries.length
  }
}
