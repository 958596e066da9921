// Time, the sweep and erasure.
import { DAY, Violation } from '../model/world.ts'
import { storedFiles, TABLES, USERS } from './world.ts'

export async function sweep(world, uploads, olderThan) {
  world.sweptUpTo = Math.max(world.sweptUpTo, Date.now() - olderThan * 1000)
  const endUploads = () => {
    for (const upload of world.uploads) upload.mayBeEnded ||= upload.triedAt <= world.sweptUpTo
  }
  endUploads()
  const { deleted, aborted } = await uploads.sweep({ olderThan }).finally(endUploads)
  if (deleted) world.count('swept a file')
  if (aborted) world.count('swept an upload')
}

async function checkErased(world, owner) {
  for (const table of TABLES)
    if ((await world.rows(table)).some((row) => Object.values(row).join().includes(owner)))
      throw new Violation('A row names an erased owner, in', table)
  for (const { name, key } of storedFiles(world).filter((file) => file.owner === owner && !file.wasErased))
    if (world.host.versionCount(key)) throw new Violation("An erased owner's bytes are left:", name)
  world.count('erased')
}

export const upkeepSteps = {
  wait: {
    weight: 3,
    isAlone: true,
    run({ world: { host }, random, say }) {
      const seconds = random.pick([1, 30, 30, 600, ...host.waits])
      say(seconds)
      host.wait(seconds)
    },
  },

  sweep: {
    weight: 4,
    run({ world, random, say }) {
      const olderThan = random.pick([0, 0, DAY, 7 * DAY])
      say({ olderThan })
      return sweep(world, random.pick(world.instances), olderThan)
    },
  },

  sweepStaging: { weight: 1, run: ({ world }) => world.staging.sweep({ olderThan: 0 }) },
  turnOnVersioning: { weight: 1, isAlone: true, run: ({ world }) => world.host.turnOnVersioning() },

  erase: {
    weight: 1,
    async run({ world, random, say, isAlone }) {
      const { owner } = random.pick(USERS)
      say(owner)
      const ofOwner = (all) => all.filter((one) => one.owner === owner)
      const before = ofOwner(storedFiles(world))
      // What a step beside this one adds may or may not be erased.
      world.erasing = [...(world.erasing ?? []), owner]
      for (const upload of ofOwner(world.uploads)) upload.mayBeRemoved = true
      for (const link of ofOwner([...world.links, ...world.requests])) link.mayBeRevoked = true
      const isDone = await random
        .pick(world.instances)
        .erase(owner)
        .catch((error) => (/Call erase again/.test(error.message) ? undefined : Promise.reject(error)))
      if (isDone && isAlone) await checkErased(world, owner)
      for (const file of before) {
        file.mustBeGone ||= Boolean(isDone)
        // From now on, what its upload URL stores again is the sweep's to delete.
        file.wasErased = true
      }
    },
  },
}
