import { play } from './play.ts'

/** Ways to make one move simpler: without one of its steps, or without lost replies. */
function simplerMoves({ steps, pauseAfter }) {
  const fewer = steps.map((step) => steps.filter((other) => other !== step))
  const reliable = steps.some(({ loss }) => loss) ? [steps.map(({ name, seed }) => ({ name, seed }))] : []
  return [...fewer, ...reliable].map((rest) => (rest.length ? [{ steps: rest, pauseAfter }] : []))
}

/** Leaves out all that the failure does not need. */
export async function shrink(newHost, plan, failure, model) {
  async function tryInstead(start, length, moves) {
    const shorter = plan.toSpliced(start, length, ...moves)
    const again = await play(newHost(), shorter, undefined, model)
    if (again?.violation.kind !== failure.violation.kind) return false
    ;[plan, failure] = [shorter, again]
    return true
  }
  for (const length of [16, 4])
    for (let start = plan.length - length; start > 0; start -= length) await tryInstead(start, length, [])
  for (let pass = 0; pass < 2; pass++)
    for (let index = plan.length - 1; index >= 0; index--)
      for (const moves of [[], ...simplerMoves(plan[index])]) if (await tryInstead(index, 1, moves)) break
  return failure
}

export const describeFailure = (seed, { violation, trace }) =>
  [`Seed ${seed}: ${violation.message}`, ...trace.slice(-40)].join('\n  ')
