import { button, rows } from '../support/page.ts'
import { test } from '../support/storybook.ts'
import { expect } from '../support/test.ts'
import { arrange, capture, save, useFixedFont } from './save.ts'

const COMPONENT = '.canvas .bd'
/** Hides what a story puts around its component. */
const SURROUNDINGS = `.note, .canvas > a, .plain:not(.chat *), .listing legend, .stack > :is(h2, .inline) { visibility: hidden }
  dialog[open] { border-radius: 0 !important }`

const shown = (page, selector) => page.locator(selector).first().waitFor()
const done = (page, count) => expect(rows(page, 'done')).toHaveCount(count)

async function twoDoneAndOneUnderWay(page) {
  await done(page, 2)
  await expect(rows(page, 'uploading').getByRole('progressbar')).toHaveAttribute('aria-valuenow', /^[2-8]\d$/)
}

async function createLink(page) {
  await page.locator('[data-action="create"]').click()
  await shown(page, '.bd-url')
}

/** For each picture: its story, how the story reaches the state to show, and what to crop to. */
const PICTURES = {
  uploader: { story: 'states--uploading', prepare: twoDoneAndOneUnderWay },
  'uploader-grid': { story: 'uploader--image-grid', width: 580, prepare: (page) => done(page, 6) },
  'uploader-button': {
    story: 'uploader--compact-button',
    async prepare(page) {
      await button(page, 'Add sample files').click()
      await done(page, 3)
    },
  },
  avatar: {
    story: 'uploader--avatar',
    width: 380,
    async prepare(page) {
      await button(page, 'Add sample files').click()
      await shown(page, '.bd-portrait img')
      await shown(page, '[data-state="done"]')
    },
  },
  crop: {
    story: 'photos--crop-an-avatar',
    prepare: (page) => shown(page, '.bd-crop [data-state="ready"]'),
    crop: 'dialog[open]',
    margin: 0,
  },
  gallery: { story: 'gallery--listing-editor', prepare: (page) => done(page, 5) },
  attachments: {
    story: 'attachments--with-three-files',
    width: 600,
    async prepare(page) {
      await done(page, 3)
      await page.getByRole('textbox', { name: 'Message' }).fill('Here they are, with the budget.')
    },
    crop: '.chat',
  },
  'upload-tray': {
    story: 'uploadtray--on-every-route',
    async prepare(page) {
      await button(page, 'Add sample files').first().click()
      await twoDoneAndOneUnderWay(page)
    },
    crop: '.bd-tray',
  },
  viewer: {
    story: 'viewer--a-picture',
    height: 520,
    prepare: (page) => shown(page, '.bd-preview[data-state="image"]'),
    crop: 'dialog[open]',
    margin: 0,
  },
  'stored-image': {
    story: 'storedimage--small-copies',
    prepare: (page) => expect(page.locator('.canvas img[data-state="ready"]')).toHaveCount(3),
    crop: '.canvas img',
  },
  'share-link': {
    story: 'sharelink--managed',
    prepare: createLink,
    crop: `${COMPONENT} >> nth=0`,
    margin: 12,
  },
  'request-link': {
    story: 'sharelink--request',
    async prepare(page) {
      await button(page, 'Options').click()
      await page.getByLabel('Title').fill('Travel receipts')
      await page.getByLabel('Message', { exact: true }).fill('Please send them by Friday.')
      await createLink(page)
    },
    crop: `${COMPONENT} >> nth=0`,
    margin: 12,
  },
  'link-list': { story: 'linklist--default', prepare: (page) => shown(page, 'li[data-state="used_up"]') },
  'shared-files': {
    story: 'sharedfiles--with-a-message',
    prepare: (page) => shown(page, 'li[data-state="open"]'),
  },
}

test.beforeEach(async ({ page }) => {
  await useFixedFont(page)
  await page.clock.setSystemTime('2027-03-01T10:00:00Z')
})

for (const [name, picture] of Object.entries(PICTURES))
  test(name, async ({ page, story }) => {
    await page.setViewportSize({ width: picture.width ?? 620, height: picture.height ?? 800 })
    await story(picture.story)
    await picture.prepare(page)
    await page.addStyleTag({ content: SURROUNDINGS })
    await save(name, await capture(page, picture.crop ?? COMPONENT, picture.margin))
  })

test('design-systems', async ({ page, story }) => {
  await page.setViewportSize({ width: 420, height: 900 })
  const pngs = []
  for (const host of ['shadcn', 'mui', 'antd', 'bootstrap']) {
    await story(`design-systems--${host}`)
    await done(page, 2)
    pngs.push(await capture(page, `${COMPONENT} >> nth=0`, 12))
  }
  await page.setViewportSize({ width: 900, height: 900 })
  const style = 'display: inline-grid; grid-template-columns: auto auto; align-items: start; padding: 4px'
  await save('design-systems', await arrange(page, pngs, style))
})
