// What must hold after each move, and at the end of a run.
import { directTo } from '../direct.ts'
import { DAY, Violation } from '../model/world.ts'
import { sweep } from './upkeep-steps.ts'
import { isLive, presentFiles, QUOTAS, RATE, storedFiles, USERS } from './world.ts'

const COUNTED = ['uploading', 'checking', 'processing', 'ready']
const sumOf = (items, sizeOf) => items.reduce((sum, item) => sum + Number(sizeOf(item)), 0)

/** Who still needs this file, if anybody does. */
function needOf({ records, links }, file) {
  if (file.route === 'drive' || file.request) return 'A library or request'
  if (records.some(({ files }) => files.includes(file))) return 'A record'
  const offers = ({ files, tries, maxDownloads = Infinity }) => tries[files.indexOf(file)] < maxDownloads
  return links.some((link) => isLive(link) && offers(link)) ? 'A live link' : undefined
}

/** A lost reply leaves open what a step has done. The rows settle that. */
function learnFrom(world, rows) {
  const isErasing = ({ owner }) => world.erasing?.includes(owner)
  for (const link of [...world.links, ...world.requests].filter(isErasing)) link.mayBeRevoked = true
  for (const upload of world.uploads) {
    const row = rows.find(({ name }) => name === upload.name)
    upload.isListed = row?.state === 'ready' || row?.state === 'processing'
    upload.isReady = row?.state === 'ready'
    upload.mayBeRemoved ||= isErasing(upload)
    if (upload.isStored || !(upload.isListed || upload.isConfirmed)) continue
    // One that is gone at once has no row to name it.
    const { id = '00000000-0000-0000-0000-000000000000', object_key: key = 'none' } = row ?? {}
    Object.assign(upload, { isStored: true, id, key, usedAt: Date.now() })
  }
}

async function checkRecords(world) {
  const lists = await world.instances[0].attached(world.records.map(({ name }) => name))
  for (const [index, record] of world.records.entries()) {
    const shown = lists[index].filter(({ status }) => status !== 'rejected').map(({ name }) => name)
    const kept = (files) => files.filter((file) => file.isListed || !file.mayBeRemoved)
    const match = record.mayHave.map(kept).find((files) => `${files.map(({ name }) => name)}` === `${shown}`)
    if (!match) throw new Violation('A record has a list that nobody saved:', `${record.name}: ${shown}`)
    Object.assign(record, { files: match, mayHave: [match] })
  }
}

async function checkFile(world, file) {
  const { name, isListed, key } = file
  if (isListed && (file.isGone || file.mustBeGone)) throw new Violation('A deleted file is back:', name)
  if (file.isGone) return
  const need = needOf(world, file)
  if (isListed) {
    if ((await world.host.read(key)) !== file.body) throw new Violation('A file has lost its bytes:', name)
    if (need) file.usedAt = Date.now()
    return
  }
  file.isGone = true
  if (file.mayBeRemoved) return
  if (need) throw new Violation(`${need} has lost a file:`, name)
  if (file.usedAt > world.sweptUpTo) throw new Violation('A file went before its time:', name)
}

async function checkLimits(world, rows) {
  const sums = await world.rows('owners')
  for (const owner of new Set(USERS.map((user) => user.owner))) {
    const counted = rows.filter((row) => row.owner === owner && COUNTED.includes(row.state))
    const { bytes = 0, files = 0 } = sums.find((row) => row.owner === owner) ?? {}
    if (Number(bytes) !== sumOf(counted, (row) => row.bytes) || Number(files) !== counted.length)
      throw new Violation("An owner's sums differ from their rows:", owner)
    const present = presentFiles(world).filter((file) => file.owner === owner)
    if (sumOf(present, (file) => file.body.length + Number(Boolean(file.hasCopy))) > Number(bytes))
      throw new Violation('Stored bytes are not counted:', owner)
    if (Number(bytes) > QUOTAS[owner]) throw new Violation('The quota was passed:', owner)
  }
  for (const { name, receivers, maxDownloads } of world.links)
    if (receivers.some(({ size }) => size > maxDownloads))
      throw new Violation('maxDownloads was passed:', name)
  for (const request of world.requests) {
    const arrived = storedFiles(world).filter((file) => file.request === request)
    if (arrived.length > request.maxFiles) throw new Violation('maxFiles was passed:', request.name)
    if (sumOf(arrived, ({ body }) => body.length) > request.maxTotalSize)
      throw new Violation('maxTotalSize was passed:', request.name)
  }
  const begunNow = world.uploads.filter(({ begun, triedAt }) => begun && triedAt === Date.now())
  for (const { length } of Map.groupBy(begunNow, ({ sender }) => sender).values())
    if (length > RATE.files) throw new Violation('rateLimit was passed.')
}

export async function checkSafety(world) {
  const rows = await world.rows('files')
  learnFrom(world, rows)
  await checkRecords(world)
  for (const file of storedFiles(world)) await checkFile(world, file)
  await checkLimits(world, rows)
  Object.assign(world, { sweptUpTo: -1, erasing: [] })
}

/** Once every link and URL has expired, a sweep must leave what is needed, whole, and nothing else. */
export async function checkProgress(world) {
  const { host } = world
  host.wait(100 * DAY)
  await sweep(world, world.instances[0], 7 * DAY)
  await checkSafety(world)
  const kept = presentFiles(world)
  const unused = kept.find((file) => !needOf(world, file))
  if (unused) throw new Violation('An unused file is never swept:', unused.name)

  const { text } = await directTo(host.bucket())('GET', undefined, { query: { 'list-type': '2' } })
  const keys = [...text.matchAll(/<Key>(.*?)<\/Key>/g)].map(([, key]) => key)
  const stray = keys.find((key) => !kept.some(({ id }) => key.includes(id)))
  if (stray) throw new Violation('An object outlives its file:', stray)
  for (const { name, id, hasCopy } of kept)
    if (hasCopy && keys.filter((key) => key.includes(id)).length < 2)
      throw new Violation('A file has lost its copy:', name)
  // If the bucket's reply was lost, it has opened an upload that nobody knows of. No part can be sent to that.
  if (host.openUploads().some((key) => !world.lostOpenings.some((url) => url.includes(key))))
    throw new Violation('An unfinished upload is never swept.')

  const left = [
    ...(await world.rows('files')).filter(({ state }) =>
      ['uploading', 'checking', 'deleted'].includes(state),
    ),
    ...(await world.rows('links')).filter(({ kind }) => kind === 'download'),
    ...(await world.rows('counters')),
  ]
  if (left.length) throw new Violation('A row is never swept:', JSON.stringify(left[0]))
}
