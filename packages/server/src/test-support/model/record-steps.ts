// The app's edit page, as the manual has it.
import { presentFiles, USERS, Violation } from './world.ts'

const savedFiles = (world) => presentFiles(world).filter((file) => file.isSaved)

async function save({ world, random, say, mayRefuse }, file, { receipt, user }) {
  mayRefuse((code) => code === 'receipt_expired' || code === 'not_found')
  const verified = await world.endpoint(random).verifyReceipt(receipt, user, { checkExists: true })
  if (!verified) return say('refused')
  if (verified.key !== file.key) throw new Violation('A receipt gave another file:', file.name)
  file.isSaved = true
  world.count('saved')
}

export const recordSteps = {
  save: {
    weight: 6,
    // Also from a form that has been open since before the file was swept.
    choose: (world) => [...world.files.values()].filter((file) => !file.isSaved && !file.isDeleted),
    run: (step, file) => save(step, file, file),
  },
  saveEdit: {
    weight: 3,
    choose: (world) => world.grants,
    run: (step, grant) => save(step, grant.file, grant),
  },
  unsave: {
    weight: 5,
    choose: savedFiles,
    run(_, file) {
      file.isSaved = false
    },
  },
  fileFor: {
    weight: 5,
    choose: savedFiles,
    async run({ world, random, say, mayRefuse }, file) {
      const user = random.pick(USERS)
      const expiresIn = random.chance(0.4) ? undefined : random.pick(world.host.lifetimes)
      const known = random.chance(0.5) && { size: file.body.length, type: 'text/plain' }
      const name = `g${world.grants.length}(${file.name})`
      say(name, { expiresIn }, known && 'with size and type')
      mayRefuse((code) => code === 'not_found' && file.isDeleted)
      const { receipt } = await world.endpoint(random).fileFor(user, { key: file.key, expiresIn, ...known })
      world.grants.push({ name, file, user, receipt })
    },
  },
  delete: {
    weight: 1,
    choose: presentFiles,
    async run({ world, random, isAlone, mayRefuse }, file) {
      file.isDeleted = true
      mayRefuse((code) => code === 'forbidden' && world.secrets[0] > 1)
      if (random.chance(0.5)) await world.endpoint(random).deleteObject(file.key)
      else await world.signer(random, file).delete(file)
      // A sweep that runs at the same time may get there first, and it leaves no record.
      file.staysDeleted ||= isAlone
    },
  },
}
