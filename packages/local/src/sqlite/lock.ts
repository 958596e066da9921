// A lock between processes that a crash does not leave locked. Node has no `flock`.
//
// A process puts a file, its claim, into the folder. It has the lock if it then finds no other claim there. Every
// claim has a name of its own, so removing an abandoned one can never remove a newer one.

import { createHash, randomUUID } from 'node:crypto'
import { fs, hasCode, ignoreMissing, path } from '../disk/file-system.ts'

/** A claim that is not renewed for this long is abandoned, even if its process cannot be shown to have ended. */
const ABANDONED_AFTER_SECONDS = 10
const RENEW_AFTER_SECONDS = 1
const POLL_MS = 2
const CLAIM = /^\d+-(?<machine>[\da-f]+)-(?<pid>\d+)-/

/** Unlike the time of day, this never jumps, and tests do not fake it. */
const seconds = (): number => process.uptime()

let machine: string | undefined

/** Names the set of processes whose ids mean the same to us. Each container is a set of its own. */
function thisMachine(): string {
  if (machine) return machine
  const link = '/proc/self/ns/pid'
  const names = [process.getBuiltinModule('node:os').hostname(), fs.existsSync(link) && fs.readlinkSync(link)]
  machine = createHash('sha256').update(names.join()).digest('hex').slice(0, 12)
  return machine
}

function hasEnded(claim: string): boolean {
  const { machine, pid } = CLAIM.exec(claim)?.groups ?? {}
  if (machine !== thisMachine()) return false
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(Number(pid), 0)
    return false
  } catch (error) {
    return hasCode(error, 'ESRCH')
  }
}

function remove(file: string): void {
  try {
    fs.unlinkSync(file)
  } catch (error) {
    ignoreMissing(error)
  }
}

/** Returns a function that says whether a claim has gone unrenewed for too long, since it was first asked. */
function watchRenewals(folder: string): (claim: string) => boolean {
  const seen = new Map<string, { renewed?: number; at: number }>()
  return (claim) => {
    const renewed = fs.statSync(path.join(folder, claim), { throwIfNoEntry: false })?.mtimeMs
    const last = seen.get(claim)
    if (last && last.renewed === renewed) return seconds() - last.at > ABANDONED_AFTER_SECONDS
    seen.set(claim, { renewed, at: seconds() })
    return false
  }
}

/**
 * Runs synchronous work under the lock. The work must call `keepLock` before each use of the disk. That throws if
 * this process was suspended for so long that another took the lock.
 */
export async function withLock<Result>(
  folder: string,
  work: (keepLock: () => void) => Result,
): Promise<Result> {
  const ours = `${Date.now()}-${thisMachine()}-${process.pid}-${randomUUID()}`
  const file = path.join(folder, ours)
  const isOverdue = watchRenewals(folder)
  let renewedAt = 0

  function keepLock(): void {
    const now = seconds()
    if (now - renewedAt < RENEW_AFTER_SECONDS) return
    fs.writeFileSync(file, '.', { flag: 'r+' })
    renewedAt = now
  }

  try {
    for (;;) {
      renewedAt = seconds()
      fs.writeFileSync(file, '.')
      const claims = fs.readdirSync(folder).filter((name) => CLAIM.test(name))
      if (claims.length === 1 && claims[0] === ours) return work(keepLock)
      // The oldest claim stays, so that a busy process cannot keep the others out.
      if (claims.some((claim) => claim < ours)) remove(file)
      for (const claim of claims)
        if (claim !== ours && (hasEnded(claim) || isOverdue(claim))) remove(path.join(folder, claim))
      await process.getBuiltinModule('node:timers/promises').setTimeout(POLL_MS)
    }
  } finally {
    remove(file)
  }
}
