// Uploads by members and guests, processing, and replays of old tickets and URLs.
import { md5, send } from '../client.ts'
import { copyOf, LOOKS, signCopies } from '../copies-client.ts'
import { Violation } from '../model/world.ts'
import { isEnded, isLive, presentFiles, QUOTAS, RATE, ROUTES, USERS } from './world.ts'

const bytesOf = (uploads) => uploads.reduce((sum, { body }) => sum + body.length + 1, 0)

/** The refusals that are right if all that was ever tried had passed a limit. */
function mayBeRefused({ uploads }, { owner, request, sender }, code) {
  const ofRequest = uploads.filter((one) => request && one.request === request)
  return {
    quota_exceeded:
      bytesOf(uploads.filter((one) => one.owner === owner && !one.isGone)) > QUOTAS[owner] ||
      bytesOf(ofRequest) > request?.maxTotalSize,
    too_many_files: ofRequest.length > request?.maxFiles,
    rate_limited:
      uploads.filter((one) => one.sender === sender && one.triedAt > Date.now() - RATE.seconds * 1000)
        .length > RATE.files,
    link_closed: request && !isLive(request),
  }[code]
}

async function begin({ world, random, say, isAlone, mayRefuse }, request) {
  const name = `f${world.uploads.length}`
  const user = request ? undefined : random.pick(USERS)
  const route = request ? 'inbox' : random.pick(['photo', 'photo', ...Object.keys(ROUTES)])
  const upload = {
    name,
    route,
    request,
    body: random.chance(0.3) ? `${name} is long enough to go up in parts` : `${name} bytes`,
    owner: (request ?? user).owner,
    sender: request ?? user,
    by: request ? { url: request.url } : { user, route },
    triedAt: Date.now(),
  }
  world.uploads.push(upload)
  say(name, route, request ? `through ${request.name}` : `by ${user.id}`)
  mayRefuse((code) => mayBeRefused(world, upload, code) || (!isAlone && /upload_gone|link_closed/.test(code)))
  const wasEnded = request && isEnded(request)
  upload.begun = await world.signer(random, upload.by).begin(upload.body, { name, type: 'image/png' })
  if (wasEnded) throw new Violation('A closed request took a file:', request.name)
  return upload
}

async function finish({ world, random, isAlone, mayRefuse }, upload) {
  const { body, begun, route } = upload
  const { ticket, partSize } = begun
  const signer = world.signer(random, upload.by)
  // An upload that has waited may have been cleared away, or its URL may have expired.
  mayRefuse(
    (code) =>
      !isAlone ||
      upload.mayBeEnded ||
      upload.mayBeRemoved ||
      upload.triedAt < Date.now() ||
      (code === 'link_closed' && !isLive(upload.request)),
  )
  upload.puts ??= []
  async function put(request, bytes) {
    upload.puts.push([request, bytes])
    return (await send(request, bytes)).ok
  }
  let hasCopy = false
  // As in a browser, a copy that fails does not stop its file.
  if (route === 'photo')
    hasCopy = await signCopies(signer.signer, ticket, [copyOf(320, 'c')]).then(
      ([request]) => put(request, 'c'),
      () => false,
    )
  if (!partSize) await put(begun.request, body)
  for (let start = 0; partSize && start < body.length; start += partSize) {
    const bytes = body.slice(start, start + partSize)
    const { request } = await signer.sign({ ticket, part: start / partSize + 1, md5: md5(bytes) })
    if (request) await put(request, bytes)
  }
  const wasGone = upload.isGone
  const claim = hasCopy ? { ...LOOKS, copies: [{ width: 320 }] } : {}
  const [file] = await signer.signer.confirm([ticket], [claim]).catch((error) => {
    upload.mayBeEnded = true
    throw error
  })
  if (file instanceof Error) {
    // A failure of the database may leave the file marked as being checked.
    upload.mayBeEnded = true
    throw file
  }
  if (wasGone) throw new Violation('A deleted file was confirmed:', upload.name)
  upload.isConfirmed = true
  upload.hasCopy ||= Boolean(file.copies)
  world.count(`uploaded ${file.copies ? 'with a copy' : partSize ? 'in parts' : 'whole'}`)
}

const unfinished = (world) => world.uploads.filter(({ begun, isStored }) => begun && !isStored)
const processing = (world) =>
  presentFiles(world).filter(({ route, isReady }) => route === 'video' && !isReady)

export const uploadSteps = {
  upload: { weight: 8, run: async (step) => finish(step, await begin(step)) },
  send: {
    weight: 3,
    choose: (world) => world.requests,
    run: async (step, request) => finish(step, await begin(step, request)),
  },
  begin: { weight: 2, run: (step) => begin(step, step.random.pick([undefined, step.world.requests.at(-1)])) },
  finish: { weight: 2, choose: unfinished, run: finish },

  abort: {
    weight: 1,
    choose: (world) => world.uploads.filter(({ begun }) => begun),
    async run({ world, random, mayRefuse }, upload) {
      upload.mayBeEnded = true
      mayRefuse((code) => code === 'link_closed' || upload.triedAt < Date.now())
      await world.signer(random, upload.by).abort(upload.begun.ticket)
    },
  },

  replay: {
    weight: 2,
    choose: (world) => world.uploads.filter(({ puts, isGone }) => puts && isGone),
    async run(step, upload) {
      for (const [request, bytes] of upload.puts)
        if ((await send(request, bytes)).ok) step.world.count('put a deleted file back')
      if (step.random.chance(0.5)) await finish(step, Object.assign(upload, { mayBeEnded: true }))
    },
  },

  overwrite: {
    weight: 1,
    choose: (world) => presentFiles(world).filter(({ puts }) => puts),
    async run(_, { puts }) {
      for (const [request, bytes] of puts) await send(request, bytes.toUpperCase())
    },
  },

  pass: {
    weight: 2,
    choose: processing,
    async run({ world, random, isAlone, mayRefuse }, file) {
      mayRefuse(() => !isAlone || file.mayBeRemoved)
      file.mayBeReady = true
      await random.pick(world.instances).finish(file.id)
    },
  },

  reject: {
    weight: 1,
    choose: processing,
    async run({ world, random, isAlone, mayRefuse }, file) {
      mayRefuse(() => !isAlone)
      file.mayBeRemoved = true
      await random.pick(world.instances).reject(file.id, 'No.')
      file.mustBeGone = true
    },
  },
}
