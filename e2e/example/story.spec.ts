// Two users and a guest go through all of examples/next.
import { randomBytes } from 'node:crypto'
import { buildExample } from '../support/example-app.ts'
import { test as base, expect } from '../support/test.ts'
import * as library from './library-steps.ts'
import * as listings from './listing-steps.ts'
import * as sharing from './sharing-steps.ts'
import * as storage from './storage-steps.ts'
import { openVisitor, signIn } from './visitors.ts'

const test = base.extend({
  example: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const example = await buildExample()
      await use(example)
      example.close()
    },
    { scope: 'worker', timeout: 600_000 },
  ],
})

function cephSettings() {
  if (process.env.TEST_STORE !== 'ceph') throw new Error('Ceph is not running. Use `npm run test:example`.')
  const store = Object.entries(process.env).filter(([name]) => name.startsWith('S3_'))
  return { ...Object.fromEntries(store), BUCKETDROP_SECRET: randomBytes(32).toString('hex') }
}

for (const [store, settingsOf] of Object.entries({ 'the local bucket': () => ({}), Ceph: cephSettings })) {
  test(`the marketplace on ${store}`, async ({ example, browser, closing }) => {
    const settings = settingsOf()
    const app = closing(await example.start({ ...settings, QUOTA_MB: String(storage.QUOTA_MB) }))
    const problems = []
    const visitor = async (name, options) =>
      openVisitor(closing(await browser.newContext({ baseURL: app.url, ...options })), name, problems)
    const story = {
      app,
      seller: await visitor('seller'),
      buyer: await visitor('buyer'),
      guest: await visitor('guest'),
      /** A guest with JavaScript off. */
      reader: await visitor('reader', { javaScriptEnabled: false }),
      /** For a console error that a step causes on purpose. */
      async expectProblem(pattern) {
        await expect.poll(() => [...new Set(problems)]).toEqual([expect.stringMatching(pattern)])
        problems.length = 0
      },
      /** For console errors that a step may cause, such as those of requests without a network. */
      ignoreProblems: (pattern) =>
        problems.splice(0, Infinity, ...problems.filter((one) => !pattern.test(one))),
    }
    const step = (title, run, ...args) =>
      test.step(title, async () => {
        const result = await run(story, ...args)
        expect(problems).toEqual([])
        return result
      })
    const uploadOrigins = new Set()
    story.seller.on('request', (request) => {
      if (request.method() === 'PUT') uploadOrigins.add(new URL(request.url()).origin)
    })

    await signIn(story.seller, 'Demo seller')
    await signIn(story.buyer, 'Demo buyer')
    await step('the seller crops an avatar', listings.cropAvatar)
    await step('a web page that is named like a PDF is refused', listings.refuseDisguisedFile)
    await step('the seller adds a listing with photos', listings.addListing)
    await step('a guest without JavaScript sees small copies', listings.readWithoutJavaScript)
    const removedPhoto = await step('the seller removes, adds and reorders photos', listings.editListing)
    const attachment = await step('only the two sides can open an attachment', sharing.sendMessage)
    await step('an upload goes on in the tray after a route change', storage.uploadAcrossRoutes)
    await step('the quota refuses a file until another is deleted', storage.runOutOfRoom)
    await step('an upload is given up after a reload, and another without a network', storage.abandonUploads)
    const liveLink = await step('the seller sends files by link, and revokes one', sharing.sendAndRevoke)
    await step('a guest answers a request for files', sharing.askForFile)
    await step('the sweep deletes only what nobody uses', storage.sweepUnusedFiles, {
      removedPhoto,
      attachment,
      liveLink,
    })
    await step('the library keeps a file in a folder, through a reload and a sweep', library.keepFile)
    expect([...uploadOrigins]).toEqual([settings.S3_ENDPOINT ?? app.url])
  })
}
