// The files that a request has received. Each one's key under `use/` holds its details, encrypted. Under version 1 it holds "1".

import type { ReceivedFile } from '@bucketdrop/signing-client'
import { mapInParallel } from '../../../common/parallel.ts'
import type { Store } from '../../../store/store.ts'
import { namesUnder } from '../../state/record-store.ts'
import { usesPrefix } from '../records/layout.ts'
import type { LinkStorage } from '../records/records.ts'

interface Entry {
  /** Milliseconds since the epoch. */
  time: number
  file: ReceivedFile
}

/** Records a received file. Returns false if it was already recorded. */
export async function noteReceived(
  { store, cipher }: LinkStorage,
  useKey: string,
  file: ReceivedFile,
): Promise<boolean> {
  return store.create(useKey, await cipher.encrypt(useKey, { time: Date.now(), file } satisfies Entry))
}

/** The files that still exist, newest first. */
export async function listReceived(
  { store, cipher }: LinkStorage,
  objects: Store,
  owner: string,
  link: string,
): Promise<ReceivedFile[]> {
  const prefix = usesPrefix(owner, link)
  const entries = await mapInParallel(await namesUnder(store, prefix), async (name) => {
    const entry = await cipher.decrypt<Entry>(prefix + name, (await store.get(prefix + name)) ?? '')
    return entry && (await objects.head(entry.file.key)) ? entry : undefined
  })
  return entries
    .flatMap((entry) => entry ?? [])
    .sort((a, b) => b.time - a.time)
    .map(({ file }) => file)
}
