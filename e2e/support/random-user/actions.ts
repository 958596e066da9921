import { expect } from '@playwright/test'
import { button } from '../page.ts'
import { FIELDS, mountPage, PLACES, pickerOf } from './page.ts'

/** A held file keeps a lane, and enough of them would hold up the rest. */
const MOST_HELD = 4
const KINDS = {
  small: { size: 50, gate: 'open' },
  large: { size: 150, gate: 'open' },
  held: { size: 150, gate: 'hold' },
  denied: { size: 50, gate: 'deny' },
  refused: { size: 50, extension: 'exe' },
}

const press = ({ page }, action, { place, name }) =>
  button(page.locator(`#${place}`), `${action} ${name}`).click()

function onFile(states, act) {
  return (world) => {
    const file = world.pick(world.files.filter(({ state }) => states.includes(state)))
    return file && { name: file.name, run: () => act(world, file) }
  }
}

function add(world) {
  const { page, pick, files, disk } = world
  const held = files.filter(({ gate, state }) => gate === 'hold' && state !== 'gone')
  const kind = pick([...Object.keys(KINDS), 'held', 'held'])
  if (kind === 'held' && held.length >= MOST_HELD) return undefined
  const { size, gate, extension = 'bin' } = KINDS[kind]
  const place = pick(PLACES)
  const file = { ...disk(`${kind}-${files.length}.${extension}`, size), place, gate }
  return {
    name: `${file.name} to ${place}`,
    run() {
      files.push({ ...file, state: gate ? 'busy' : 'rejected', opened: Promise.withResolvers() })
      return pickerOf(page, place).setInputFiles(file.path)
    },
  }
}

async function remove(world, file) {
  if (file.state === 'busy' || file.state === 'paused') await press(world, 'Cancel', file)
  await press(world, 'Remove', file)
  file.state = 'gone'
  // The endpoint is told only a few times that an upload is over.
  file.mayStayOpen = world.isOffline
}

function letThrough({ files, pick }) {
  const file = pick(files.filter(({ gate, state }) => ['hold', 'deny'].includes(gate) && state !== 'gone'))
  const run = () => {
    file.gate = 'open'
    file.opened.resolve()
  }
  return file && { name: file.name, run }
}

async function reload({ page, files }) {
  await page.reload()
  await mountPage(page)
  for (const file of files) {
    const isUnfinished = ['busy', 'paused', 'interrupted'].includes(file.state)
    file.state = isUnfinished && file.wasHeld ? 'interrupted' : 'gone'
  }
}

async function submit({ page, files, endpoint }) {
  await button(page, 'Save').click()
  const { submitted, complaints } = await page.evaluate(() => ({
    submitted: events.splice(0),
    complaints: [...document.querySelectorAll('form [type="file"]')].map((input) => input.validationMessage),
  }))
  const chosen = FIELDS.map((field) =>
    files.filter(({ place, state }) => place === field && state !== 'gone'),
  )
  const isUnfinished = chosen.map((listed) => listed.some(({ state }) => state !== 'done'))
  expect(complaints.map(Boolean)).toEqual(isUnfinished)
  expect(submitted).toHaveLength(isUnfinished.includes(true) ? 0 : 1)
  for (const [index, receipts] of (submitted[0] ?? []).entries()) {
    const saved = await endpoint.verifyReceipts(receipts, { id: 'ann' })
    expect(saved.files.map(({ name }) => name).sort()).toEqual(chosen[index].map(({ name }) => name).sort())
  }
}

const pressing = (label, state) => async (world, file) => {
  await press(world, label, file)
  file.state = state
}

/** Each returns a step, or nothing if it is not possible now. The number is how often it is picked. */
export const ACTIONS = {
  add: [6, add],
  remove: [4, onFile(['busy', 'paused', 'failed', 'rejected', 'interrupted', 'done'], remove)],
  pause: [2, onFile(['busy'], pressing('Pause', 'paused'))],
  resume: [2, onFile(['paused'], pressing('Resume', 'busy'))],
  retry: [2, onFile(['failed'], pressing('Retry', 'busy'))],
  'choose again': [
    3,
    onFile(['interrupted'], async ({ page }, file) => {
      await pickerOf(page, file.place).setInputFiles(file.path)
      file.state = 'busy'
    }),
  ],
  'let through': [2, letThrough],
  'switch the network': [
    2,
    (world) => ({
      name: world.isOffline ? 'on' : 'off',
      run() {
        world.isOffline = !world.isOffline
        return world.page.context().setOffline(world.isOffline)
      },
    }),
  ],
  reload: [2, (world) => !world.isOffline && { run: () => reload(world) }],
  submit: [3, (world) => ({ run: () => submit(world) })],
}
