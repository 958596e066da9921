// A reference says that a link uses a file, so that a sweep keeps the file. If links are in the app's own store,
// the references are also written to the bucket, with a record that has only the expiry. A sweep that was not
// given the app's store then still keeps the files.

import { mapInParallel } from '../../../common/parallel.ts'
import type { RecordStore } from '../../state/record-store.ts'
import { recordKey, referencePrefix } from './layout.ts'
import { placeholderRecord } from './records.ts'

interface ReferenceStores {
  store: RecordStore
  inBucket: RecordStore
}

export async function addFileReferences(
  { store, inBucket }: ReferenceStores,
  { link, expires, keys }: { link: string; expires: number; keys: string[] },
  report: (error: unknown) => void,
): Promise<void> {
  const addAll = (target: RecordStore) =>
    mapInParallel(keys, async (key) => target.create((await referencePrefix(key)) + link, '1'))
  await addAll(store)
  if (store === inBucket || !keys.length) return
  try {
    await inBucket.create(recordKey(link), placeholderRecord(expires))
    await addAll(inBucket)
  } catch (cause) {
    // The app may use its own store because its credentials may not write to this folder.
    const message =
      'Could not record in the bucket that a link uses its files. Allow writes under .bucketdrop/, or give every endpoint that sweeps the same links.store.'
    report(new Error(message, { cause }))
  }
}
