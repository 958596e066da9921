// A process that writes to the bucket's database, for tests to race, kill and suspend.
import fs from 'node:fs'
import { localBucket } from '../index.ts'

const { database } = localBucket({ directory: process.argv[2] }).hosted

/** Stands still in mid-commit, with only some of the database file changed, until the file `wake` appears. */
function freezeInCommit() {
  const { writeSync, fstatSync, statSync } = fs
  const { ino } = statSync(`${process.argv[2]}/database/.env.sqlite`)
  let pages = 0
  fs.writeSync = (descriptor, ...rest) => {
    const written = writeSync(descriptor, ...rest)
    if (fstatSync(descriptor).ino === ino && ++pages === 5) {
      process.send('frozen')
      while (!fs.existsSync(`${process.argv[2]}/wake`))
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5)
      const later = process.uptime() + 60
      process.uptime = () => later
    }
    return written
  }
}

process.on('message', async ({ statements, times = 1, freezes }) => {
  if (freezes) freezeInCommit()
  try {
    for (let done = 0; done < times; done++)
      await database.batch(statements.map((text) => ({ text, values: [] })))
    process.send('done')
  } catch {
    process.send('failed')
  }
})
process.on('disconnect', () => process.exit())
process.send('ready')
