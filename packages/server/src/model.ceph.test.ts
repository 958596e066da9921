import { randomUUID } from 'node:crypto'
import { afterEach, expect, test, vi } from 'vitest'
import { directTo } from './test-support/direct.ts'
import { realHost } from './test-support/model/hosts.ts'
import { planOf } from './test-support/model/plan.ts'
import { play } from './test-support/model/play.ts'
import { describeFailure } from './test-support/model/shrink.ts'
import { realBucket } from './test-support/real-store.ts'

const VERSIONING = '<VersioningConfiguration><Status>Enabled</Status></VersioningConfiguration>'
/** One whose run reaches all of these. */
const SEED = 91
const MUST_REACH = [
  'uploaded whole',
  'uploaded in parts',
  'saved',
  'downloaded',
  'put a deleted file back',
  'lost reply from the bucket',
]

afterEach(() => vi.useRealTimers())

test.each(['never', 'from the start', 'halfway'])('the model holds with versioning on %s', async (when) => {
  const reached = new Set()
  const name = `test-${randomUUID()}`
  const bucket = () => realBucket({ S3_BUCKET: name })
  const put = async (options) =>
    expect((await directTo(bucket())('PUT', undefined, options)).status).toBe(200)
  await put()
  const host = realHost(bucket, () => put({ query: { versioning: '' }, body: VERSIONING }))
  const plan = planOf(SEED, 40).filter(({ steps }) => steps[0].name !== 'turnOnVersioning')
  const turnOn = { steps: [{ name: 'turnOnVersioning', seed: SEED }] }
  if (when !== 'never') plan.splice(when === 'halfway' ? 20 : 0, 0, turnOn)
  const failure = await play(host, plan, (what) => reached.add(what))
  if (failure) expect.fail(describeFailure(SEED, failure))
  expect(MUST_REACH.filter((what) => !reached.has(what))).toEqual([])
  expect(reached.has('turnOnVersioning')).toBe(when !== 'never')
})
