import { memoize } from '../../common/memoize.ts'
import { shuffled } from '../../common/shuffled.ts'
import { DEPENDENT_FOLDERS, PROBE_FOLDER, recordKey } from '../links/records/layout.ts'
import type { Links } from '../links/records/link-store.ts'
import { livenessOf } from '../links/records/liveness.ts'
import { eachUnder, type RecordStore } from '../state/record-store.ts'
import { noteFailed } from './report.ts'
import { forEachUnlessDown, type Run } from './run.ts'

const BATCH = 500
const PROBE_LIFE_MS = 3_600_000

async function* batchesOf(names: AsyncIterable<string>): AsyncGenerator<string[]> {
  let batch: string[] = []
  for await (const name of names) {
    if (batch.push(name) < BATCH) continue
    yield batch
    batch = []
  }
  yield batch
}

/** Deletes the records of expired and used-up links, and then all other keys of links that are dead. */
export async function sweepLinks(run: Run, links: Links): Promise<void> {
  const { report } = run
  const { cipher, inBucket } = links
  const { dryRun } = report

  async function clearFolder(
    store: RecordStore,
    folder: string,
    clear: (name: string) => Promise<void>,
  ): Promise<void> {
    for await (const names of batchesOf(eachUnder(store, `${folder}/`))) {
      // Shuffled, so that a sweep that is stopped every day does not spend its calls on the same live links.
      await forEachUnlessDown(run, shuffled(names), clear, (error, name) => {
        run.services.report(error)
        noteFailed(report, `${folder}/${name}`, error)
      })
    }
  }

  for (const store of new Set([links.store, inBucket])) {
    const isDead = memoize(async (link) => (await livenessOf({ store, cipher }, link)) === 'dead')

    async function endLink(link: string, key: string): Promise<void> {
      if (!dryRun && store !== inBucket) await inBucket.delete(recordKey(link))
      if (!dryRun) await store.delete(key)
      if (store === links.store) report.deadLinks++
    }

    await clearFolder(store, 'record', async (link) => {
      if (await isDead(link)) await endLink(link, recordKey(link))
    })
    // Old probe keys were left by a process that died. A newer key may still be in use.
    await clearFolder(store, PROBE_FOLDER, async (name) => {
      if (!dryRun && Number.parseInt(name, 10) < Date.now() - PROBE_LIFE_MS)
        await store.delete(`${PROBE_FOLDER}/${name}`)
    })
    // Delete slots only after the record. Otherwise a used-up link would work again.
    const hasRecord = memoize(async (link) => typeof (await store.get(recordKey(link))) === 'string')
    for (const [folder, segment] of Object.entries(DEPENDENT_FOLDERS)) {
      await clearFolder(store, folder, async (name) => {
        const link = name.split('/')[segment - 1] ?? ''
        if (!(await isDead(link)) || (await hasRecord(link))) return
        if (folder === 'revoked') await endLink(link, `${folder}/${name}`)
        else if (!dryRun) await store.delete(`${folder}/${name}`)
      })
    }
  }
}
