// Uploads by users, and by the senders of requests. One may be finished many steps after it began.
import { md5, send, unwrap } from '../client.ts'
import { copyOf, signCopies } from '../copies-client.ts'
import { hasQuota, hasRoom, isClosed, isOpen, QUOTA, USERS, Violation } from './world.ts'

const isPicture = ({ name }) => /[036]$/.test(name)

/** As in a browser, a copy that fails does not stop its file. */
async function sendCopy(world, signer, upload) {
  const [{ url, headers }] = await signCopies(signer, upload.begun.ticket, [copyOf(320, 'c')])
  upload.copyKey = url.slice(url.indexOf(world.host.prefix), url.indexOf('?'))
  await send({ url, headers }, 'c')
}

/** Whether all that was ever begun would pass a total that this upload is held to. */
function mayLackRoom({ uploads }, upload) {
  const ownerOf = ({ request, by }) => request?.user ?? by.user
  const sizeOf = (some) => some.reduce((sum, { body }) => sum + body.length, 0)
  return (
    (hasQuota(ownerOf(upload)) && sizeOf(uploads.filter((one) => hasQuota(ownerOf(one)))) > QUOTA) ||
    sizeOf(uploads.filter(({ request }) => request === upload.request)) > upload.request?.maxTotalSize
  )
}

async function begin({ world, random, say, mayRefuse }, request) {
  const number = world.uploads.length
  const name = `f${number}`
  const body = random.chance(0.3) ? `${name} is long enough to go up in parts` : name
  const upload = { name, body, request, by: request ? { url: request.url } : { user: random.pick(USERS) } }
  world.uploads.push(upload)
  const signer = world.signer(random, upload.by)
  const hasChecksum = random.chance(0.6) || (await signer.describe()).checksum === 'required'
  say(name, request && `through ${request.name}`, !hasChecksum && 'without a checksum')
  const wasClosed = request && isClosed(request)
  if (request) request.tries++
  const file = {
    name,
    type: isPicture(upload) ? 'image/png' : 'text/plain',
    size: body.length,
    meta: { upload: number },
  }
  const extras = { md5: hasChecksum ? md5(body) : undefined, parts: random.chance(0.7) ? {} : undefined }
  const answers = await signer.begin([{ ...file, ...extras }])
  if (answers[0].code === 'quota_exceeded') mayRefuse(() => mayLackRoom(world, upload))
  upload.begun = unwrap(answers)
  if (wasClosed) throw new Violation('A closed request took a file:', request.name)
  return upload
}

async function finish({ world, random }, upload) {
  const { body, begun, by } = upload
  const { ticket, partSize } = begun
  const signer = world.signer(random, by)
  if (isPicture(upload)) await sendCopy(world, signer, upload).catch(() => {})
  if (partSize && !upload.isSent) {
    for (let start = 0; start < body.length; start += partSize) {
      const bytes = body.slice(start, start + partSize)
      const { request } = unwrap(await signer.sign([{ ticket, part: start / partSize + 1, md5: md5(bytes) }]))
      if (request) await send(request, bytes)
    }
  } else if (!upload.isSent) await send(begun.request, body)
  upload.isSent = true
  const { copies } = unwrap(await signer.confirm([ticket], [{ copies: [{ width: 320 }] }]))
  if (copies) world.count('uploaded with a copy')
  upload.isConfirmed = true
  if (!partSize) world.usedPuts.push(upload)
  world.count(partSize ? 'uploaded in parts' : 'uploaded whole')
}

const unfinished = (world) => world.uploads.filter((upload) => upload.begun && !upload.isConfirmed)
const mayBeRefused = (world, request) =>
  !isOpen(world, request) || !hasRoom(request) || (request.maxFiles && world.isVersioned)

export const uploadSteps = {
  upload: { weight: 6, run: async (step) => finish(step, await begin(step)) },
  begin: {
    weight: 2,
    run(step) {
      const request = step.random.chance(0.5) ? step.random.recent(step.world.requests) : undefined
      step.mayRefuse(() => request && mayBeRefused(step.world, request))
      return begin(step, request)
    },
  },
  finish: {
    weight: 3,
    choose: unfinished,
    run(step, upload) {
      // Its URL, its ticket or its place may have run out.
      step.mayRefuse(() => true)
      return finish(step, upload)
    },
  },
  confirmAgain: {
    weight: 1,
    choose: (world) => world.uploads.filter((upload) => upload.isConfirmed),
    async run({ world, random, mayRefuse }, { by, begun }) {
      mayRefuse(() => true)
      unwrap(await world.signer(random, by).confirm([begun.ticket]))
    },
  },
  abort: {
    weight: 1,
    choose: (world) => world.uploads.filter((upload) => upload.begun),
    run({ world, random, mayRefuse }, { by, begun }) {
      mayRefuse(() => true)
      return world.signer(random, by).abort(begun.ticket)
    },
  },
  reusePut: {
    weight: 2,
    choose: (world) => world.usedPuts,
    async run({ world, say }, { name, begun, body }) {
      // Once its object has been deleted, a URL may create it anew. `replay` checks that this gains nothing.
      if ([...world.files.values()].some((file) => file.name === name && (file.isGone || file.isDeleted)))
        return
      say((await send(begun.request, body.toUpperCase())).status)
    },
  },
  replay: {
    weight: 2,
    choose: (world) => [...world.files.values()].filter((file) => file.staysDeleted),
    async run({ world, random, say }, file) {
      const { by, begun, body } = world.uploads.find(({ name }) => name === file.name)
      const { ticket } = begun
      const signer = world.signer(random, by)
      const mustFail = async (what, attempt) => {
        if (await attempt.catch(() => false)) throw new Violation(`A deleted file ${what}:`, file.name)
      }
      if (begun.request) {
        await mustFail(
          'got a new URL',
          signer.sign([{ ticket }]).then((results) => unwrap(results).request),
        )
        if ((await send(begun.request, body)).ok) world.count('put a deleted file back')
      }
      await mustFail('got a URL for a copy', signCopies(signer, ticket, [copyOf(320, 'c')]))
      await mustFail('was shared', world.signer(random, file).share({ file, expiresIn: 60 }))
      await mustFail(
        'was verified',
        world.endpoint(random).verifyReceipt(file.receipt, file.user, { checkExists: true }),
      )
      // A guest is told again that the file has arrived, and gets nothing by that.
      if (by.url || random.chance(0.5)) return say('and left')
      await mustFail('was confirmed', signer.confirm([ticket]).then(unwrap))
    },
  },
  request: {
    weight: 2,
    async run({ world, random, say, mayRefuse }) {
      const settings = {
        expiresIn: random.pick(world.host.lifetimes),
        maxFiles: random.pick([1, 2, undefined]),
        maxTotalSize: random.pick([5, 40, undefined, undefined]),
      }
      const [user, name] = [random.pick(USERS), `r${world.requests.length}`]
      say(name, settings)
      mayRefuse((code) => code === 'unsupported' && world.isVersioned)
      const made = await world.signer(random, { user }).createRequest(settings)
      const [secret] = world.secrets
      world.requests.push({ ...settings, ...made, name, user, secret, tries: 0, arrived: new Set() })
    },
  },
  send: {
    weight: 4,
    choose: (world) => world.requests,
    async run(step, request) {
      const hadRoom = hasRoom(request)
      step.mayRefuse(() =>
        hadRoom && step.isAlone ? mayBeRefused(step.world, { ...request, tries: 0 }) : true,
      )
      await finish(step, await begin(step, request))
    },
  },
}
