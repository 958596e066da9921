import { randomId } from '../../../common/ids.ts'
import { Refusal } from '../../../protocol/errors.ts'
import { namesUnder } from '../../state/record-store.ts'
import type { LinkStorage } from '../records/records.ts'

/**
 * Runs `onUploaded` for a file that has a slot, and frees the slot if the hook refuses the file.
 *
 * A sender can confirm twice at once, and the hook may accept one call and refuse the other. So each run is
 * recorded before it starts, and no run starts after a refusal. The slot is freed only when no remaining run
 * could have accepted the file.
 */
export async function freeingIfRefused<Result>(
  { store, cipher }: LinkStorage,
  prefix: string,
  fileId: string,
  runHook: () => Promise<Result>,
): Promise<Result> {
  const runs = `${prefix}hook/${fileId}/`
  const own = runs + randomId()
  const refusedKey = `${prefix}refused/${fileId}`
  await store.create(own, '1')
  try {
    const earlier = await store.get(refusedKey)
    if (earlier)
      throw new Refusal(
        (await cipher.decrypt<string[]>(refusedKey, earlier))?.[0] ?? 'This file was refused.',
      )
    return await runHook()
  } catch (error) {
    if (error instanceof Refusal)
      await store.create(refusedKey, await cipher.encrypt(refusedKey, [error.message]))
    await store.delete(own)
    if (error instanceof Refusal && !(await namesUnder(store, runs)).length)
      await store.create(`${prefix}freed/${fileId}`, '1')
    throw error
  }
}
