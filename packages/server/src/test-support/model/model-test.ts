import { expect, onTestFinished, test, vi } from 'vitest'
import { mockHost } from './hosts.ts'
import { planOf } from './plan.ts'
import { play } from './play.ts'
import { describeFailure, shrink } from './shrink.ts'

const { MODEL_SEED, MODEL_RUNS } = process.env
const FIRST_SEED = Number(MODEL_SEED ?? 1)
const MOVES = 60

/** Plays `runs` seeds of a model, by default that of `createSignerEndpoint`. Together they must reach `mustReach`. */
export function modelTest(title, { runs: usualRuns, mustReach, model }) {
  const runs = Number(MODEL_RUNS ?? (MODEL_SEED ? 1 : usualRuns))
  test(title, { timeout: 120_000 + runs * 4000 }, async ({ annotate }) => {
    onTestFinished(() => vi.useRealTimers())
    const reached = {}
    const count = (what) => {
      reached[what] = (reached[what] ?? 0) + 1
    }
    const failures = new Map()
    for (let seed = FIRST_SEED; seed < FIRST_SEED + runs; seed++) {
      const plan = planOf(seed, MOVES, model)
      const failure = await play(mockHost(), plan, count, model)
      if (!failure || failures.has(failure.violation.kind)) continue
      failures.set(
        failure.violation.kind,
        describeFailure(seed, await shrink(mockHost, plan, failure, model)),
      )
    }
    await annotate(`Reached: ${JSON.stringify(reached)}`)
    if (failures.size) expect.fail([...failures.values()].join('\n\n'))
    if (!MODEL_SEED) expect(mustReach.filter((what) => !reached[what])).toEqual([])
  })
}
