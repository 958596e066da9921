// Random sequences of all that an app does, on two instances. CONTRIBUTING.md says how to run it long or replay a seed.
import { afterEach, expect, test, vi } from 'vitest'
import { mockHost } from './test-support/model/hosts.ts'
import { planOf, STEPS } from './test-support/model/plan.ts'
import { play } from './test-support/model/play.ts'
import { describeFailure, shrink } from './test-support/model/shrink.ts'

const { MODEL_SEED, MODEL_RUNS } = process.env
const FIRST_SEED = Number(MODEL_SEED ?? 1)
const RUNS = Number(MODEL_RUNS ?? (MODEL_SEED ? 1 : 40))
const MOVES = 60

const MUST_REACH = [
  ...Object.keys(STEPS),
  ...['uploaded whole', 'uploaded in parts', 'uploaded with a copy', 'saved', 'downloaded', 'unlocked'],
  'put a deleted file back',
  ...['swept a file', 'swept a file early', 'swept an upload', 'swept a link'],
  ...['link_used_up', 'link_closed', 'too_many_files', 'quota_exceeded', 'wrong_password', 'receipt_expired'],
  ...['lost reply from the endpoint', 'lost reply from the bucket', 'steps raced', 'steps within another'],
]

afterEach(() => vi.useRealTimers())

test('no file in use is lost, no limit is passed, and the rest is swept', {
  timeout: 120_000 + RUNS * 2000,
}, async ({ annotate }) => {
  const reached = {}
  const count = (what) => {
    reached[what] = (reached[what] ?? 0) + 1
  }
  const failures = new Map()
  for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
    const plan = planOf(seed, MOVES)
    const failure = await play(mockHost(), plan, count)
    if (!failure || failures.has(failure.violation.kind)) continue
    failures.set(failure.violation.kind, describeFailure(seed, await shrink(mockHost, plan, failure)))
  }
  await annotate(`Reached: ${JSON.stringify(reached)}`)
  if (failures.size) expect.fail([...failures.values()].join('\n\n'))
  if (!MODEL_SEED) expect(MUST_REACH.filter((what) => !reached[what])).toEqual([])
})
