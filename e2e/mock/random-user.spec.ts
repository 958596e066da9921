// A user acts at random on two fields and a tray. CONTRIBUTING.md says how to run it long, and replay a failure.
import { ACTIONS } from '../support/random-user/actions.ts'
import { gateUploads, mountPage, readPage } from '../support/random-user/page.ts'
import { expect, test } from '../support/test.ts'

const FIRST_SEED = Number(process.env.USER_SEED ?? 1)
const RUNS = Number(process.env.USER_RUNS ?? 1)
const STEPS = 40
const POLL = { intervals: [25] }
const WEIGHTED = Object.entries(ACTIONS).flatMap(([name, [weight, plan]]) => Array(weight).fill([name, plan]))

function picker(seed) {
  let state = Math.imul(seed, 2654435761)
  return (list) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return list[Math.floor((state / 2 ** 32) * list.length)]
  }
}

/** With a network, each file goes as far as its gate lets it. */
function advance({ files, isOffline }) {
  for (const file of files) {
    if (isOffline || file.state !== 'busy' || file.gate === 'hold') continue
    file.state = file.gate === 'open' ? 'done' : 'failed'
    file.isStored = file.state === 'done'
  }
}

async function checkPageAgainstBucket({ page, files, isOffline, mock, stored, hashOf }) {
  const listed = files.filter(({ state }) => state !== 'gone')
  const problems = listed.filter(({ state }) => ['failed', 'rejected', 'interrupted'].includes(state))
  await expect
    .poll(() => readPage(page), POLL)
    .toEqual({
      rows: listed.map(({ place, name, state }) => `${place} ${name} ${state}`).sort(),
      trayProblems: problems.filter(({ place }) => place === 'tray').length,
    })
  const names = (list) => list.map(({ name }) => name).sort()
  const finished = files.filter(({ isStored }) => isStored)
  expect(names(stored)).toEqual(names(finished))
  for (const file of finished) {
    file.storedHash ??= await hashOf(stored.find(({ name }) => name === file.name).key)
    expect(file.storedHash).toBe(file.hash)
  }
  if (isOffline) return
  const underWay = listed.filter(({ state }) => state === 'busy')
  await expect.poll(() => names(underWay.filter(({ wasHeld }) => !wasHeld)), POLL).toEqual([])
  const ignored = names(files.filter(({ mayStayOpen }) => mayStayOpen))
  const open = () => mock.openUploads().map((key) => key.split('/').at(-1))
  await expect
    .poll(
      () =>
        open()
          .filter((name) => !ignored.includes(name))
          .sort(),
      POLL,
    )
    .toEqual(names(listed.filter(({ wasHeld, isStored }) => wasHeld && !isStored)))
}

for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
  test(`the page agrees with the bucket after each random action (seed ${seed})`, async ({
    page,
    lab,
    disk,
  }) => {
    const backend = await lab({ minPartSize: 1, multipart: { threshold: 100, partSize: 100 } })
    const world = { ...backend, page, disk, files: [], pick: picker(seed), isOffline: false }
    await gateUploads(page, world.files)
    await mountPage(page)
    const played = []
    while (played.length < STEPS) {
      const [action, plan] = world.pick(WEIGHTED)
      const step = plan(world)
      if (!step) continue
      played.push(`${action} ${step.name ?? ''}`.trim())
      try {
        await step.run()
        advance(world)
        await checkPageAgainstBucket(world)
      } catch (error) {
        console.log(`Seed ${seed} failed after: ${played.join(', ')}`)
        throw error
      }
    }
  })
}
