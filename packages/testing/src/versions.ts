import { VERSION_HEADER } from '@bucketdrop/local/internal'
import type { Storage, StoredObject } from './storage.ts'

export interface VersionedStorage extends Storage {
  removeVersion(key: string, versionId: string): Promise<void>
  /** The versions and delete markers of the keys with this prefix, as S3 lists them. */
  listVersions(prefix: string): string
  /** How many versions of the key hold bytes, the hidden ones included. */
  versionCount(key: string): number
  /** Whether the key's newest version is a delete marker. */
  isHidden(key: string): boolean
}

/** Keeps what is overwritten or deleted, while versioning is on. The older versions are in memory. */
export function withVersions(storage: Storage, state: () => 'on' | 'suspended' | 'off'): VersionedStorage {
  /** Oldest first. A delete marker has no object. */
  const histories = new Map<string, { id: string; object?: StoredObject }[]>()
  let count = 0
  function record(key: string, id: string, object?: StoredObject): void {
    // What was written without versioning goes by the id "null".
    const before = storage.objects.get(key)
    histories.set(key, [
      ...(histories.get(key) ?? (before ? [{ id: 'null', object: before }] : [])),
      { id, object },
    ])
  }

  return {
    ...storage,
    save(key, object) {
      if (state() === 'suspended') record(key, 'null', object)
      if (state() !== 'on') return storage.save(key, object)
      const id = `v${++count}`
      const version = { ...object, headers: { ...object.headers, [VERSION_HEADER]: id } }
      record(key, id, version)
      return storage.save(key, version)
    },
    remove(key) {
      if (state() !== 'off') record(key, `v${++count}`)
      return storage.remove(key)
    },
    removeVersion(key, versionId) {
      const rest = histories.get(key)?.filter(({ id }) => id !== versionId) ?? []
      const top = rest.at(-1)?.object
      histories.set(key, rest)
      return top ? storage.save(key, top) : storage.remove(key)
    },
    listVersions(prefix) {
      const entries = [...histories]
        .filter(([key]) => key.startsWith(prefix))
        .flatMap(([key, history]) =>
          history.map(({ id, object }) => {
            const tag = object ? 'Version' : 'DeleteMarker'
            const text = key.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
            return `<${tag}><Key>${text}</Key><VersionId>${id}</VersionId></${tag}>`
          }),
        )
      return `<ListVersionsResult><IsTruncated>false</IsTruncated>${entries.join('')}</ListVersionsResult>`
    },
    isHidden(key) {
      const top = histories.get(key)?.at(-1)
      return Boolean(top && !top.object)
    },
    versionCount: (key) =>
      histories.get(key)?.filter(({ object }) => object).length ?? Number(storage.objects.has(key)),
  }
}
