// What managed links keep in the bucket. Each test has a bucket of its own, which is public by mistake.
import { bucketFromEnv } from '@bucketdrop/server/env'
import { bucketdrop } from '../../packages/server/src/test-support/cli.ts'
import { directTo } from '../../packages/server/src/test-support/direct.ts'
import { onBucket } from '../support/buckets.ts'
import { test as base, download, heading, share } from '../support/receivers.ts'
import { expect } from '../support/test.ts'

const STATE = '.bucketdrop/links/'

const test = base.extend({
  async open({ app }, use) {
    const env = { ...process.env, S3_BUCKET: `test-${crypto.randomUUID()}` }
    const bucket = bucketFromEnv(env)
    await onBucket(bucket, 'PUT')
    const arn = `arn:aws:s3:::${env.S3_BUCKET}`
    const Action = ['s3:GetObject', 's3:ListBucket']
    const Statement = [{ Effect: 'Allow', Principal: '*', Action, Resource: [arn, `${arn}/*`] }]
    const policy = JSON.stringify({ Version: '2012-10-17', Statement })
    await onBucket(bucket, 'PUT', { policy: '' }, policy, 'application/json')
    const lab = await app({ bucket, authorize: () => ({ id: 'ann@example.com' }) })
    await bucketdrop(`cors --origin ${lab.url} --apply`, env)

    const read = async (path) => (await fetch(`${env.S3_ENDPOINT}/${env.S3_BUCKET}/${path}`)).text()
    const state = async () => (await read(`?prefix=${STATE}`)).match(/(?<=<Key>)[^<]+/g) ?? []
    await use({ ...lab, bucket, read, state })
  },
})

test('a stranger who reads it all finds no link, name, user or password', async ({ page, open }) => {
  const { id } = await share(page, ['secret plan.txt'], { password: 'hunter2', maxDownloads: 2 })
  const keys = await open.state()
  const bodies = await Promise.all(keys.map(open.read))
  expect(bodies.filter((body) => body.startsWith('l2.'))).toHaveLength(1)
  const texts = [...keys, ...bodies]
  const decoded = texts
    .flatMap((text) => text.split(/[/.]/))
    .map((piece) => Buffer.from(piece, 'base64url').toString('latin1'))
  for (const hidden of [id, 'secret', open.stored[0].key, 'ann@example', 'hunter2'])
    expect([...texts, ...decoded].join()).not.toContain(hidden)
})

test('a damaged record gives a civil page', async ({ page, open, receiver }) => {
  const other = await receiver((await share(page, ['a.txt'])).url)
  const key = (await open.state()).find((each) => each.startsWith(`${STATE}record/`))
  await directTo(open.bucket)('PUT', key, { body: (await open.read(key)).slice(0, -3) })
  expect(await download(other)).toBe('There is no such link')
  expect((await other.goto(other.url())).status()).toBe(404)
})

test("a sweep keeps a live link's file, and leaves nothing of a dead link", async ({
  page,
  open,
  receiver,
}) => {
  const live = await share(page, ['live.txt'], { maxDownloads: 1 })
  const revoked = await share(page, ['revoked.txt'])
  await page.evaluate((id) => signer.revokeLink(id), revoked.id)
  const [liveKey, revokedKey] = open.stored.map(({ key }) => key)
  const sweep = async () =>
    (await open.endpoint.sweep({ prefix: '', olderThan: 0, inUse: () => [] })).samples.deleted

  // The store's clock counts whole seconds, so a new object is not old at once.
  await expect.poll(sweep).toEqual([revokedKey])
  await expect(heading(await receiver(revoked.url))).toHaveText('There is no such link')
  // With no receiver id. Otherwise the sweep would wait for repeats, longer than a store lets the clock be out.
  const saved = await fetch(live.url, { method: 'POST', body: new URLSearchParams({ file: '0' }) })
  expect(await saved.text()).toBe('live.txt')
  // The download's URL still works.
  expect(await sweep()).toEqual([])
  const { now } = Date
  Date.now = () => now() + 100_000
  expect(await sweep().finally(() => Object.assign(Date, { now }))).toEqual([liveKey])
  expect(await open.state()).toEqual([])
})
