// Turns a seed into a list of moves. A move is one step, or several that overlap.
import { hostSteps } from './host-steps.ts'
import { linkSteps } from './link-steps.ts'
import { randomOf } from './random.ts'
import { recordSteps } from './record-steps.ts'
import { uploadSteps } from './upload-steps.ts'

/**
 * A step has a `weight` and `run(step, subject)`. Its subject is one of the last that `choose(world)` lists, and it is
 * skipped if there is none. With `isAlone` it never overlaps another.
 */
export const STEPS = { ...uploadSteps, ...recordSteps, ...linkSteps, ...hostSteps }

/** What tends to come next in an app. Chains of these lead to states that pure chance seldom reaches. */
const SEQUELS = {
  upload: ['save', 'save', 'link', 'wait', 'reusePut', 'delete'],
  delete: ['replay', 'replay', 'download'],
  replay: ['download', 'save', 'sweep'],
  save: ['fileFor', 'fileFor', 'wait'],
  fileFor: ['unsave', 'unsave', 'linkFromEdit'],
  unsave: ['sweep', 'wait'],
  wait: ['sweep', 'sweep', 'save', 'fileFor', 'link'],
  sweep: ['wait', 'wait', 'save', 'saveEdit'],
  sweepAndWait: ['sweep', 'sweep', 'sweep', 'save'],
  link: ['download', 'download', 'downloadAtOnce', 'guess'],
  download: ['download', 'sweep', 'sweepEarly'],
  request: ['send', 'begin'],
  send: ['send', 'begin'],
  begin: ['finish', 'abort', 'send'],
  turnOnVersioning: ['downloadAtOnce', 'reusePut', 'send'],
}

/** The steps that make a file needed again, and so race with a sweep. */
const CLAIMS = ['save', 'link', 'saveEdit', 'confirmAgain']

const lostReply = (random) =>
  random.chance(0.4)
    ? { hop: 'endpoint', after: random.below(2), times: 1 }
    : // The endpoint tries a call three times.
      { hop: 'bucket', after: random.below(6), times: random.pick([1, 3]) }

export function planOf(seed, length, model = {}) {
  const { steps = STEPS, sequels = SEQUELS, claims = CLAIMS, lossOf = lostReply } = model
  const random = randomOf(seed)
  // Each run leaves some steps out and favours others, which reaches states that an even mix seldom does.
  const names = Object.entries(steps).flatMap(([name, { weight }]) =>
    Array(weight * random.pick([0, 2, 2, 2, 6])).fill(name),
  )
  const overlapping = names.filter((name) => !steps[name].isAlone)
  const stepOf = (name) => ({
    name,
    seed: random.below(2 ** 32),
    loss: random.chance(0.2) ? lossOf(random) : undefined,
  })

  let last = 'upload'
  function moveOf() {
    last = random.pick(sequels[last] && random.chance(0.65) ? sequels[last] : names)
    const first = stepOf(last)
    if (steps[first.name].isAlone || random.chance(0.7)) return { steps: [first] }
    const others = Array.from({ length: 1 + random.below(2) }, () =>
      stepOf(random.pick(first.name === 'sweep' && random.chance(0.5) ? claims : overlapping)),
    )
    // With `pauseAfter`, the others run while the first waits for a reply from the bucket. Without, all race.
    return {
      steps: [first, ...others],
      pauseAfter: random.chance(0.6) ? random.below(random.pick([4, 16])) : undefined,
    }
  }
  return [{ steps: [{ name: 'upload', seed }] }, ...Array.from({ length }, moveOf)]
}
