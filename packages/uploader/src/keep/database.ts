// The copies and handles of unfinished files, by their IDs. IndexedDB may be absent, blocked or full, and each of
// those just means that the user must choose the file again.

/** A new format needs a new name, since an upgrade would lock out the tabs of an earlier release. */
const NAME = 'bucketdrop-kept-1'
const STORE = 'files'
/** Safari has been known never to answer. */
const OPEN_MS = 5000

export type Source = Blob | FileSystemFileHandle

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(NAME, 1)
    setTimeout(reject, OPEN_MS)
    request.onupgradeneeded = () => request.result.createObjectStore(STORE)
    request.onsuccess = () => resolve(request.result)
    request.onerror = reject
  })
}

/** Resolves to undefined on any failure. */
async function run<T>(
  mode: IDBTransactionMode,
  use: (store: IDBObjectStore) => IDBRequest<T>,
): Promise<T | undefined> {
  let database: IDBDatabase | undefined
  try {
    database = await open()
    const transaction = database.transaction(STORE, mode)
    const request = use(transaction.objectStore(STORE))
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve
      transaction.onabort = reject
    })
    return request.result
  } catch {
    return undefined
  } finally {
    database?.close()
  }
}

export const putSource = async (id: string, source: Source): Promise<boolean> =>
  Boolean(await run('readwrite', (store) => store.put(source, id)))

export const getSource = (id: string): Promise<Source | undefined> =>
  run('readonly', (store) => store.get(id))

export const deleteSource = (id: IDBValidKey): Promise<unknown> =>
  run('readwrite', (store) => store.delete(id))

export const sourceIds = async (): Promise<IDBValidKey[]> =>
  (await run('readonly', (store) => store.getAllKeys())) ?? []
