// Where a run takes place: its bucket, and what time can do there.

import { vi } from 'vitest'
import { createMockBucket } from '../../../../testing/src/index.ts'
import { s3 } from '../../index.ts'
import { directTo } from '../direct.ts'
import { DAY, HOUR, MINUTE } from './world.ts'

const wait = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000)
const realTimeout = setTimeout

export function mockHost() {
  const mock = createMockBucket({ minPartSize: 1 })
  const credentials = { accessKeyId: 'MOCKACCESSKEY', secretAccessKey: 'mock-secret-key' }
  const settings = { endpoint: mock.url, bucket: 'uploads', region: 'us-east-1', credentials }
  vi.useFakeTimers({ now: Date.UTC(2030, 0, 1), toFake: ['Date'] })
  vi.stubGlobal('fetch', (url, init) => mock.fetch(new Request(url, init)))
  // The endpoint pauses before it tries a call again.
  vi.stubGlobal('setTimeout', (work, delay, ...rest) => realTimeout(work, delay / 100, ...rest))
  return {
    bucket: () => s3({ ...settings, facts: { minPartSize: 1 } }),
    prefix: 'files/',
    partSize: 16,
    waits: [1, 30, 2 * MINUTE, HOUR, 13 * HOUR, DAY, 2 * DAY, 8 * DAY, 16 * DAY, 16 * DAY, 40 * DAY],
    lifetimes: [MINUTE, HOUR, DAY, 5 * DAY, 30 * DAY, 90 * DAY],
    wait,
    /** Waits that, with a sweep after each, outlast all that keeps a file. */
    lastWaits: [100 * DAY, 20 * DAY, 20 * DAY],
    read: async (key) => mock.read(key).then((bytes) => bytes && Buffer.from(bytes).toString()),
    openUploads: mock.openUploads,
    versionCount: mock.versionCount,
    // As Ceph does.
    turnOnVersioning: () => mock.quirks.add('versioned').add('ignores-create-only'),
  }
}

/**
 * A real store refuses a clock that is 15 minutes out, and dates objects by its own. So a run there has ten minutes to
 * spend, its links are short, and only a sweep with a short `olderThan` finds anything to delete.
 */
export function realHost(bucket, turnOnVersioning) {
  vi.useFakeTimers({ now: Date.now(), toFake: ['Date'], shouldAdvanceTime: true })
  const direct = directTo(bucket())
  let secondsLeft = 10 * MINUTE
  return {
    bucket,
    turnOnVersioning,
    prefix: `model-${crypto.randomUUID()}/`,
    waits: [2, 10, 30, 70],
    lifetimes: [20, MINUTE, 2 * MINUTE],
    wait(seconds, isLast) {
      if (!isLast && seconds > secondsLeft) return
      secondsLeft -= seconds
      wait(seconds)
    },
    lastWaits: [4 * MINUTE],
    lastSweep: { olderThan: 0 },
    async read(key) {
      const { status, text } = await direct('GET', key)
      if (status !== 200 && status !== 404) throw new Error(`The store answered ${status}.`)
      return status === 200 ? text : undefined
    },
  }
}
