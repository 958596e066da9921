import { violationsIn } from '../support/axe.ts'
import { inMemory, record } from '../support/files.ts'
import { button, choose, drag, rows } from '../support/page.ts'
import { quarters } from '../support/pictures.ts'
import { expect, test } from '../support/test.ts'

const photo = (number) => ({
  name: `${number}.png`,
  mimeType: 'image/png',
  buffer: quarters(40 + number, 30),
})
const photos = (count) => Array.from({ length: count }, (_, index) => photo(index + 1))
const order = async (page) => (await page.locator('.bd-name > :first-child').allTextContents()).join(' ')

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox()
  return { x: x + width / 2, y: y + height / 2 }
}

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 620 } })
  test('nine photos fit 620 px, and a finger moves one, removes one and scrolls the page', async ({
    page,
    lab,
  }) => {
    const { mount } = await lab()
    await page.evaluate(() =>
      document.head.insertAdjacentHTML(
        'beforeend',
        '<meta name="viewport" content="width=device-width"><style>body { margin: 0 0 100vh; padding: 0 }</style>',
      ),
    )
    await mount({ variant: 'gallery' })
    await choose(page, photos(9))
    await expect(rows(page, 'done')).toHaveCount(9)
    const { width, height } = await page.locator('.bd').boundingBox()
    expect(width).toBe(390)
    expect(height).toBeLessThanOrEqual(620)
    await expect(page.getByRole('list')).toHaveCSS('overflow-y', 'visible')
    const tile = await rows(page).first().boundingBox()
    expect(tile.height).toBeCloseTo(tile.width, 0)
    expect(await rows(page).first().innerText()).toBe('')
    await expect(button(page, 'Remove 1.png')).toHaveCSS('opacity', '1')
    await expect(button(page, 'Move 1.png')).toHaveAttribute('data-state', 'ready')
    expect(await violationsIn(page, '.bd')).toEqual([])

    await button(page, 'Remove 9.png').tap()
    const cdp = await page.context().newCDPSession(page)
    async function swipe(locators, afterTouch) {
      const points = await Promise.all(locators.map(centreOf))
      for (const [index, point] of points.entries()) {
        await cdp.send('Input.dispatchTouchEvent', {
          type: index ? 'touchMove' : 'touchStart',
          touchPoints: [point],
        })
        if (!index) await afterTouch?.()
      }
      await cdp.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
    }
    await swipe([5, 2, 1].map((number) => button(page, `Move ${number}.png`)))
    await expect.poll(() => order(page)).toBe('5 1 2 3 4 6 7 8')
    // A long press lifts the tile, and opens no viewer.
    const tiles = [7, 4, 1].map((index) => rows(page).nth(index))
    const lifted = () => page.locator('[data-ghost]').waitFor()
    await swipe(tiles.slice(0, 1), lifted)
    await swipe(tiles, lifted)
    await expect.poll(() => order(page)).toBe('5 8 1 2 3 4 6 7')
    expect([await page.evaluate(() => scrollY), await page.getByRole('dialog').count()]).toEqual([0, 0])
    await swipe(tiles)
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0)
    expect(await order(page)).toBe('5 8 1 2 3 4 6 7')
  })
})

test('the app’s badge and fields stay with their tiles, which the mouse and the keys move', async ({
  page,
  lab,
}) => {
  await lab()
  await page.evaluate(() => {
    const renderTile = ({ name }, index) =>
      h(
        React.Fragment,
        null,
        index === 0 && h('span', { className: 'bd-tile-badge' }, 'Cover'),
        h('input', { 'aria-label': `Caption of ${name}` }),
        h('input', { 'aria-label': `Feature ${name}`, type: 'radio', name: 'featured' }),
      )
    render(
      h('form', null, h(Uploader, { signer, variant: 'gallery', name: 'photos', maxFiles: 3, renderTile })),
    )
  })
  await button(page, 'Add photos').focus()
  await choose(page, photos(3))
  await expect(rows(page, 'done')).toHaveCount(3)
  await expect(button(page, 'Add photos')).toHaveCount(0)
  await expect(button(page, 'Move 1.png')).toBeFocused()
  await expect(page.locator('input[name="photos"]')).toHaveCount(3)

  await page.getByLabel('Caption of 1.png').click()
  await page.keyboard.type('The porch')
  await page.keyboard.press('Home')
  await page.getByLabel('Feature 1.png').check()
  const [from, to] = await Promise.all([1, 3].map((number) => centreOf(button(page, `View ${number}.png`))))
  await page.mouse.move(from.x, from.y)
  await page.mouse.down()
  await page.mouse.move(to.x, to.y, { steps: 3 })
  await page.mouse.up()
  await expect.poll(() => order(page)).toBe('2 3 1')
  await expect(page.getByLabel('Caption of 1.png')).toHaveValue('The porch')
  await expect(page.getByLabel('Feature 1.png')).toBeChecked()
  await expect(page.getByRole('dialog')).toHaveCount(0)

  await button(page, 'Move 3.png').press('ArrowLeft')
  expect(await order(page)).toBe('3 2 1')
  await expect(button(page, 'Move 3.png')).toHaveCSS('opacity', '1')
  const badge = await centreOf(rows(page).first().getByText('Cover'))
  expect(badge.y).toBeLessThan(from.y)
  await button(page, 'View 1.png').click()
  await expect(page.getByRole('dialog')).toBeVisible()
  await page.keyboard.press('Escape')
  await button(page, 'Remove 1.png').press('Enter')
  await expect(button(page, 'Add photos')).toBeVisible()
})

test('a tile that has stopped says why and offers a way on, and a tile takes drops', async ({
  page,
  lab,
  disk,
}) => {
  const { mount } = await lab()
  let answer = () => {}
  await page.route('**/*', (route) => (route.request().method() === 'PUT' ? answer(route) : route.continue()))
  await mount({ variant: 'gallery', maxFiles: 2 })
  await choose(page, [photo(1), inMemory('notes.txt')])
  await expect(rows(page, 'rejected').getByText('notes')).toBeVisible()
  await expect(rows(page, 'rejected').locator('.bd-error')).toBeVisible()
  await expect(button(page, 'Add photos')).toBeVisible()
  await expect(page.getByRole('progressbar', { name: '1.png' })).toBeVisible()
  await button(page, 'Pause 1.png').click()
  await expect(rows(page).getByText('Paused', { exact: true })).toBeVisible()
  expect(await violationsIn(page, '.bd')).toEqual([])

  answer = (route) => route.fulfill({ status: 400, headers: { 'access-control-allow-origin': '*' } })
  await button(page, 'Resume 1.png').click()
  await expect(rows(page, 'failed').locator('.bd-error')).toBeVisible()
  answer = (route) => route.continue()
  await button(page, 'Retry 1.png').click()
  await expect(rows(page, 'done')).toHaveCount(1)
  await drag(page, rows(page).first(), [disk('dropped.txt', 3).path])
  await expect(rows(page)).toHaveCount(3)
})

test('a long gallery keeps every tile, so that no field leaves the form', async ({ page, lab }) => {
  const { mount } = await lab()
  await mount({
    variant: 'gallery',
    defaultFiles: Array.from({ length: 60 }, (_, index) => record(`${index}`)),
  })
  await expect(rows(page)).toHaveCount(60)
  await expect(page.getByRole('list')).toHaveCSS('overflow-y', 'visible')
})
