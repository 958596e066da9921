// One pass through the listing of objects, in steps that a later sweep can continue from.

import { copyPrefix, parseCopyKey } from '../../objects/copy-keys.ts'
import type { StoreCall } from '../../store/call.ts'
import { type ListedObject, objectPages } from '../../store/listings.ts'
import { askInUse } from './in-use.ts'
import { clearOrphans } from './orphaned-copies.ts'
import type { Position } from './progress.ts'
import { noteKept } from './report.ts'
import { candidates, type Run } from './run.ts'
import { checkUse, removeIfStillUnused, sweepUnused } from './unused-objects.ts'

/** With fewer files, it is no surprise that none is in use. */
const MANY_FILES = 20
/** Small, so that little time passes between the app's last answer and a delete. */
const DELETE_BATCH = 48
const MAX_STEP = 256

async function* pagesBetween(
  call: StoreCall,
  prefix: string,
  after: string,
  lastKey: string | undefined,
): AsyncGenerator<ListedObject[]> {
  const callFromStart: StoreCall = (operation, { query, ...request }) =>
    call(operation, {
      ...request,
      query: after && !query?.['continuation-token'] ? { ...query, 'start-after': after } : query,
    })
  for await (const page of objectPages(callFromStart, prefix)) {
    const within = lastKey === undefined ? page : page.filter(({ key }) => key <= lastKey)
    yield within
    if (within.length < page.length) return
  }
}

/**
 * Saves the position, and takes the next step's entries out of the list. Steps start small and double, so a
 * sweep finishes some of them even if it is stopped early.
 */
async function takeStep(
  run: Run,
  position: Position,
  entries: ListedObject[],
  most = MAX_STEP,
): Promise<ListedObject[]> {
  await run.progress.save(position)
  const step = entries.splice(0, Math.min(most, run.stepSize))
  run.stepSize = Math.min(MAX_STEP, run.stepSize * 2)
  return step
}

async function removeDue(run: Run, position: Position): Promise<void> {
  while (position.due.length)
    await removeIfStillUnused(run, await takeStep(run, position, position.due, DELETE_BATCH))
}

async function sweepPage(
  run: Run,
  page: ListedObject[],
  position: Position,
  listed: Set<string>,
): Promise<void> {
  const { used, unused } = await checkUse(run, candidates(run, page), askInUse)
  if (used[0]) {
    run.isAnswerTrusted = true
    position.usedKey = used[0].key
  }
  const isUnused = new Set(unused)
  const left = page.filter((entry) => isUnused.has(entry) || (!run.report.dryRun && parseCopyKey(entry.key)))
  while (left.length) {
    const step = await takeStep(run, position, left)
    position.after = step.at(-1)?.key || position.after
    await clearOrphans(
      run,
      step.filter((entry) => !isUnused.has(entry)),
      listed,
    )
    await sweepUnused(
      run,
      step.filter((entry) => isUnused.has(entry)),
      position,
    )
    if (run.isAnswerTrusted) await removeDue(run, position)
  }
  position.after = page.at(-1)?.key || position.after
}

/**
 * Sweeps the objects from `position` to `lastKey`, or to the end. `unusedBeyond` is how many unused files this
 * sweep has already found after that key.
 */
export async function sweepObjects(
  run: Run,
  call: StoreCall,
  position: Position,
  { lastKey, unusedBeyond = 0 }: { lastKey?: string; unusedBeyond?: number } = {},
): Promise<void> {
  const { given, progress, services } = run
  if (position.usedKey && !run.isAnswerTrusted)
    run.isAnswerTrusted = Boolean(
      (await askInUse(given.inUse, [position.usedKey]).catch(services.report))?.size,
    )
  let earlier: string[] = []
  try {
    for await (const page of pagesBetween(call, given.prefix, position.after, lastKey)) {
      if (earlier.length) await progress.save(position)
      const prefixes = page.map(({ key }) => copyPrefix(services.bucket, key))
      await sweepPage(run, page, position, new Set([...earlier, ...prefixes]))
      earlier = prefixes
    }
    if (run.isAnswerTrusted || position.unusedCount + unusedBeyond < MANY_FILES)
      await removeDue(run, position)
  } catch (error) {
    // If only these files fail, the next sweep gets past them.
    await progress.save(position)
    throw error
  }
  for (const { key } of position.due) noteKept(run.report, key, 'none_in_use')
}
