// What members, receivers and outsiders do with stored files.
import { openLink, requestDownload } from '@bucketdrop/signing-client/internal'
import { codeOf, times } from '../link-client.ts'
import { Violation } from '../model/world.ts'
import { ADDRESS } from '../uploads/client.ts'
import { isEnded, isLive, memberOf, presentFiles, storedFiles, USERS } from './world.ts'

const withSiblings = (world, random, file) => [
  ...new Set([file, random.recent(presentFiles(world).filter(({ owner }) => owner === file.owner)) ?? file]),
]
const asStored = ({ id }) => ({ receipt: id })

async function save({ world, random, say, isAlone, mayRefuse }, record, files) {
  say('on', record.name, ...files.map(({ name }) => name))
  mayRefuse(() => !isAlone || files.some(({ isGone }) => isGone))
  const before = record.files
  record.mayHave.push(files)
  const drop = (list) => {
    record.mayHave = record.mayHave.filter((one) => one !== list)
  }
  await random
    .pick(world.instances)
    .attach(record.name, files.map(asStored), { user: record.user })
    .catch((error) => {
      if (error.name !== 'DatabaseError') drop(files)
      throw error
    })
  drop(before)
  if (files.some(({ isGone }) => isGone)) throw new Violation('A deleted file was attached.')
}

async function download({ world, random }, link, place) {
  const [file, wasEnded] = [link.files[place], isEnded(link)]
  const wasGone = file.isGone
  const receiver = random.pick([undefined, 'a', 'b', 'c'])?.repeat(22)
  link.tries[place]++
  const through = world.through(random)
  const pass = link.password && (await openLink(link.url, { password: link.password }, through)).pass
  const { url } = await requestDownload(link.url, place, { receiver, pass }, through)
  if (wasEnded || wasGone) throw new Violation('A closed link, or a deleted file, was downloaded:', link.name)
  // A receiver's repeats are free.
  link.receivers[place].add(receiver ?? Symbol())
  const response = await fetch(url)
  if (response.ok && (await response.text()) !== file.body) throw new Violation('A link gave other bytes.')
  world.count('downloaded')
}

const mayRefuseDownload = ({ mayRefuse }, link, place) =>
  mayRefuse(
    (code) =>
      !isLive(link) ||
      link.files[place].mayBeRemoved ||
      (code === 'rate_limited' && link.hasGuesses) ||
      link.tries[place] > link.maxDownloads,
  )

export const useSteps = {
  save: {
    weight: 5,
    choose: storedFiles,
    run(step, file) {
      const { world, random } = step
      const record = random.pick(world.records.filter(({ user }) => user.owner === file.owner))
      return save(step, record, withSiblings(world, random, file))
    },
  },
  unsave: {
    weight: 2,
    choose: (world) => world.records.filter(({ files }) => files.length),
    run: (step, record) => save(step, record, []),
  },

  delete: {
    weight: 2,
    choose: presentFiles,
    async run({ world, random, isAlone, mayRefuse }, file) {
      mayRefuse(() => !isAlone)
      file.mayBeRemoved = true
      await world.signer(random, { user: memberOf(random, file) }).delete(asStored(file))
      file.mustBeGone = true
    },
  },

  view: {
    weight: 2,
    choose: storedFiles,
    async run({ world, random, isAlone }, file) {
      const wasGone = file.isGone
      const headers = { 'x-user': memberOf(random, file).id }
      const { status } = await world.instances[0].fetch(new Request(`${ADDRESS}?id=${file.id}`, { headers }))
      if (status === 302 && (wasGone || (file.route === 'video' && !file.mayBeReady)))
        throw new Violation('A deleted or unprocessed file was shown:', file.name)
      if (status === 404 && isAlone && file.isReady && !wasGone)
        throw new Violation('A member cannot see a file:', file.name)
    },
  },

  intrude: {
    weight: 2,
    choose: presentFiles,
    async run({ world, random }, file) {
      const user = random.pick(USERS.filter(({ owner }) => owner !== file.owner))
      const [signer, stored] = [world.signer(random, { user, route: file.route }), asStored(file)]
      const link = [...world.links, ...world.requests].findLast(({ owner }) => owner === file.owner)
      const codes = await Promise.all(
        [
          signer.view(stored),
          signer.refresh(stored),
          signer.createLink({ files: [stored], expiresIn: 60 }),
          signer.confirm(file.begun.ticket),
          signer.revokeLink(link?.id ?? 'none'),
          world.instances[0].attach('stolen', [stored], { user }),
        ].map(codeOf),
      )
      // Deleting a file that is gone succeeds. The checks would find a file that this has deleted.
      await codeOf(signer.delete(stored))
      const { files } = await world.instances[0].list({ owner: user.owner })
      if (codes.includes('ok') || files.some(({ id }) => id === file.id))
        throw new Violation('Another owner got in:', codes.join())
    },
  },

  link: {
    weight: 4,
    choose: (world) => storedFiles(world).filter(({ route, mayBeReady }) => route !== 'video' || mayBeReady),
    async run({ world, random, say, isAlone, mayRefuse }, file) {
      const files = withSiblings(world, random, file)
      const settings = {
        expiresIn: random.pick(world.host.lifetimes),
        maxDownloads: random.pick([undefined, 1, 2]),
        // Checking a password is slow on purpose.
        password: random.chance(0.06) ? 'right' : undefined,
      }
      const link = { ...settings, files, owner: file.owner, name: `link${world.links.length}` }
      say(link.name, ...files.map(({ name }) => name), settings)
      mayRefuse(() => !isAlone || files.some(({ isGone, isReady }) => isGone || !isReady))
      const signer = world.signer(random, { user: memberOf(random, file) })
      Object.assign(link, await signer.createLink({ ...settings, files: files.map(asStored) }))
      world.links.push(Object.assign(link, { tries: [0, 0], receivers: [new Set(), new Set()] }))
    },
  },

  download: {
    weight: 4,
    choose: (world) => world.links,
    async run(step, link) {
      const place = step.random.below(link.files.length)
      mayRefuseDownload(step, link, place)
      const tries = Array.from({ length: link.password ? 1 : step.random.pick([1, 4]) }, () =>
        download(step, link, place),
      )
      for (const { reason } of await Promise.allSettled(tries)) if (reason instanceof Violation) throw reason
      await Promise.all(tries)
    },
  },

  guess: {
    weight: 1,
    choose: (world) => world.links.filter(({ password, hasGuesses }) => password && !hasGuesses),
    async run({ world, random }, link) {
      link.hasGuesses = true
      const codes = await times(12, (index) =>
        codeOf(openLink(link.url, { password: `wrong ${index}` }, world.through(random))),
      )
      if (codes.filter((code) => code === 'wrong_password').length > 10)
        throw new Violation('Over ten guesses got a verdict:', link.name)
    },
  },

  request: {
    weight: 2,
    async run({ world, random, say }) {
      const user = random.pick(USERS)
      const settings = {
        expiresIn: random.pick(world.host.lifetimes),
        maxFiles: random.pick([undefined, 1, 2]),
        maxTotalSize: random.pick([undefined, 20, 50]),
      }
      const name = `request${world.requests.length}`
      say(name, `by ${user.id}`, settings)
      const made = await world.signer(random, { user }).createRequest(settings)
      world.requests.push({ ...settings, ...made, name, owner: user.owner })
    },
  },

  revoke: {
    weight: 1,
    choose: (world) => [...world.requests, ...world.links].sort((a, b) => a.name.at(-1) - b.name.at(-1)),
    async run({ world, random }, link) {
      link.mayBeRevoked = true
      await random.pick(world.instances).revokeLink(link.id)
      link.isRevoked = true
    },
  },
}
