// Plays a plan on a new world, and checks it after each move.
import { setTimeout as delay } from 'node:timers/promises'
import { BucketdropError } from '@bucketdrop/signing-client'
import { checkProgress, checkSafety } from './checks.ts'
import { onNetwork } from './network.ts'
import { STEPS } from './plan.ts'
import { randomOf } from './random.ts'
import { createWorld, Violation } from './world.ts'

const LONGEST_PAUSE_MS = 400
const SIGNER_MODEL = { steps: STEPS, createWorld, checkSafety, checkProgress }

const textOf = (value) => (typeof value === 'object' ? JSON.stringify(value).replaceAll('"', '') : value)

async function playStep(world, trace, { name, seed, loss }, { isAlone, mark = '', pause }) {
  const { choose, run } = world.steps[name]
  const random = randomOf(seed)
  const subject = choose && random.recent(choose(world))
  if (choose && !subject) return
  const words = [mark + name, subject?.name]
  trace.push(words)
  const network = { loss, pause }
  let isExcused = () => false
  const say = (...more) => void words.push(...more)
  /** Names the refusals that are right here. Any other fails the run, unless a reply was lost. */
  const mayRefuse = (test) => {
    isExcused = test
  }
  try {
    await onNetwork(network, () => run({ world, random, isAlone, say, mayRefuse }, subject))
    world.count(name)
  } catch (error) {
    if (error instanceof Violation) throw error
    say(`-> ${error.code || error.name}`)
    const isRefusal = error instanceof BucketdropError
    if (network.hasLost && (isRefusal || /^(Store|Database)Error$/.test(error.name))) return
    if (!isRefusal || !isExcused(error.code))
      throw new Violation(
        `${name} failed with ${error.code ?? error.name}:`,
        isRefusal ? error.message : error.stack,
      )
    world.count(error.code)
  } finally {
    if (network.hasLost) {
      say(`[${loss.isDown ? 'failed' : 'lost'} ${loss.times} from the ${loss.hop}, after ${loss.after}]`)
      world.count(`lost reply from the ${loss.hop}`)
    }
  }
}

async function settleAll(promises) {
  for (const { reason } of await Promise.allSettled(promises)) if (reason) throw reason
}

async function playMove(world, trace, { steps, pauseAfter }) {
  const [first, ...others] = steps
  const play = (step, how) => playStep(world, trace, step, how)
  if (!others.length) return play(first, { isAlone: true })
  if (pauseAfter === undefined) {
    world.count('steps raced')
    return settleAll(steps.map((step, index) => play(step, { mark: index ? '  at once: ' : '' })))
  }
  let inside = Promise.resolve()
  async function playOthers() {
    world.count('steps within another')
    for (const step of others) await play(step, { mark: `  before its reply ${pauseAfter}: ` })
  }
  function run() {
    inside = playOthers()
    // They may be waiting for this very reply, as when an instance shares one probe of the bucket.
    return Promise.race([inside.catch(() => {}), delay(LONGEST_PAUSE_MS)])
  }
  await play(first, { pause: { after: pauseAfter, run } })
  await inside
}

/** Gives the first violation and the trace that led to it, or nothing. */
export async function play(host, plan, count = () => {}, model = SIGNER_MODEL) {
  const world = Object.assign(await model.createWorld(host, count), { steps: model.steps })
  const trace = []
  try {
    for (const move of plan) {
      await playMove(world, trace, move)
      await model.checkSafety(world)
    }
    trace.push(['(the last waits and sweeps)'])
    await model.checkProgress(world)
  } catch (violation) {
    if (!(violation instanceof Violation)) throw violation
    return { violation, trace: trace.map((words) => words.filter(Boolean).map(textOf).join(' ')) }
  }
}
