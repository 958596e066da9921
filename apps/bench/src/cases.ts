import { join } from 'node:path'
import { type Conditions, type ContenderName, drawPhoto, runInBrowser } from './browser-run.ts'
import { BUNDLES, bundleSize } from './bundle-size.ts'
import { type Case, type Entries, own, ratio, type Target } from './case.ts'
import { endpointRate } from './endpoint-rate.ts'
import { type DiskFile, writeNoise, writePhotos } from './files.ts'
import { LARGE_LIBRARY } from './large-library.ts'
import { SMALLEST_PART } from './link-limit.ts'
import { MANY_ROWS } from './many-rows.ts'
import { MANY_USERS } from './many-users.ts'
import { PEERS, race } from './race.ts'
import { REAL_CASES } from './real-cases.ts'
import type { LinkShape } from './shaped-link.ts'
import { signingRate, urlSigners } from './signing-rate.ts'
import { GiB, KiB, MiB } from './units.ts'

const link = (rttMs: number, perConnectionMiB: number, totalMiB: number): LinkShape => ({
  rttMs,
  perConnection: perConnectionMiB * MiB,
  total: totalMiB * MiB,
})
const FAR = link(80, 5, 25)

const racing = (names: ContenderName[], files: DiskFile[], conditions: Conditions, suffix = ''): Entries =>
  Object.fromEntries(names.map((name) => [name + suffix, () => runInBrowser(name, files, conditions)]))

const each = <Name extends string>(
  names: Record<Name, unknown>,
  run: (name: Name) => Promise<object>,
): Entries => Object.fromEntries(Object.keys(names).map((name) => [name, () => run(name as Name)]))

const within = (atMost: number, other: ContenderName, entry: ContenderName = 'Bucketdrop'): Target => ({
  ...ratio('seconds', entry, other),
  atMost,
})
const AHEAD_OF_PEERS = PEERS.map((peer) => within(1, peer))

// Uppy sends a file's parts one by one, so it sits out the large cases where it would take longest.
const TABLE: Record<string, Case> = {
  large: race('256 MiB, far link', { count: 1, size: 256 * MiB, link: FAR }, PEERS, [
    within(1.05, 'better-upload'),
  ]),
  distant: race(
    '1 GiB; 150 ms, 25 MiB/s a connection, 115 in all',
    { count: 1, size: GiB, link: link(150, 25, 115) },
    ['better-upload'],
    [within(1.05, 'better-upload')],
  ),
  near: race(
    '1 GiB; 20 ms, 40 MiB/s a connection, 115 in all',
    { count: 1, size: GiB, link: link(20, 40, 115) },
    ['better-upload', 'Uppy tuned'],
    [within(1.05, 'better-upload')],
  ),
  loopback: race(
    '2 GiB, loopback',
    { count: 1, size: 2 * GiB },
    ['Bucketdrop, no checksum', 'better-upload', 'Uppy tuned', 'bare requests'],
    [within(1.5, 'better-upload'), within(1.1, 'better-upload', 'Bucketdrop, no checksum')],
  ),
  medium: race('30 × 4 MiB, far link', { count: 30, size: 4 * MiB, link: FAR }, PEERS, [
    within(1.05, 'better-upload'),
  ]),
  single: race('One file of 200 KiB, far link', { count: 1, size: 200 * KiB, link: FAR }, PEERS, [
    {
      // The confirm costs a round trip, which the peers do not make.
      what: 'ms behind better-upload',
      value: (of) => (of('Bucketdrop', 'seconds') - of('better-upload', 'seconds')) * 1000,
      atMost: 110,
    },
  ]),
  tiny: race(
    '1,000 × 1 KiB, loopback',
    { count: 1000, size: KiB },
    [...PEERS, 'bare requests'],
    [within(1.25, 'better-upload')],
  ),
  http2: race(
    '300 × 20 KiB over HTTP/2; 150 ms, 10 MiB/s',
    { count: 300, size: 20 * KiB, link: link(150, 10, 10), http2: true },
    [...PEERS, 'bare, all at once'],
    AHEAD_OF_PEERS,
  ),
}

/** The simulated link's cases in the chart. */
export const TABLE_CASES: string[] = Object.keys(TABLE)

export const CASES: Record<string, Case> = {
  ...REAL_CASES,
  ...TABLE,
  slow: race(
    '75 MiB; 80 ms, 0.3 MiB/s a connection',
    { count: 1, size: 75 * MiB, link: link(80, 0.3, 25) },
    [],
    [{ ...own('largestPartMiB', 'Bucketdrop'), atMost: 5 }],
  ),
  bottleneck: race(
    '256 MiB, one 10 MiB/s bottleneck',
    { count: 1, size: 256 * MiB, link: link(80, 10, 10) },
    PEERS,
    AHEAD_OF_PEERS,
  ),
  cuts: {
    title: '200 MiB, far link, every connection cut after 30 MiB',
    figures: ['seconds', 'sentPerByte', 'parts', 'largestPartMiB'],
    entries: (folder) =>
      racing(['Bucketdrop'], writeNoise(folder, 1, 200 * MiB), {
        link: { ...FAR, faults: { cutAfter: 30 * MiB } },
      }),
    targets: [{ ...own('sentPerByte', 'Bucketdrop'), atMost: 1.35 }],
  },
  'slow-connection': {
    title: '60 MiB, far link, one connection at 0.25 MiB/s',
    figures: ['seconds', 'sentPerByte', 'parts', 'largestPartMiB'],
    peers: ['better-upload'],
    entries: (folder) =>
      racing(['Bucketdrop', 'better-upload'], writeNoise(folder, 1, 60 * MiB), {
        link: { ...FAR, faults: { slowConnection: 0.25 * MiB } },
        peerPartSize: SMALLEST_PART,
      }),
    targets: [within(1, 'better-upload')],
  },
  small: race(
    '300 × 20 KiB, far link, PUT',
    { count: 300, size: 20 * KiB, link: FAR },
    [...PEERS, 'bare requests'],
    [within(1.1, 'bare requests'), { ...own('signerCalls', 'Bucketdrop'), atMost: 30 }],
  ),
  forms: race(
    '300 × 20 KiB, far link, POST form',
    { count: 300, size: 20 * KiB, link: FAR, postForms: true },
    ['bare requests'],
    [within(1.15, 'bare requests')],
  ),
  many: {
    title: '10,000 × 1 KiB, loopback',
    figures: ['seconds', 'longestTaskMs', 'browserMs', 'mostRows'],
    baseline: 'bare requests',
    entries(folder) {
      const files = writeNoise(folder, 10_000, KiB)
      return {
        ...racing(['Bucketdrop', 'bare requests'], files, {}),
        ...racing(['Bucketdrop'], files.slice(0, 1000), {}, ', 1,000 files'),
      }
    },
    targets: [
      within(1.3, 'bare requests'),
      {
        what: 'cost a file, 10,000 / 1,000',
        value: (of) => of('Bucketdrop', 'seconds') / 10 / of('Bucketdrop, 1,000 files', 'seconds'),
        atMost: 1.2,
      },
      { ...own('longestTaskMs', 'Bucketdrop'), atMost: 100 },
    ],
  },
  photos: {
    title: 'Photos of 12 megapixels in the grid, scrolled while they upload',
    figures: ['longestTaskMs', 'browserMs', 'growthMiB', 'mostRows', 'seconds'],
    async entries(folder) {
      const files = writePhotos(folder, 1000, await drawPhoto())
      const run = (count: number) => () =>
        runInBrowser('Bucketdrop', files.slice(0, count), { variant: 'grid', measureMemory: true })
      return { '1,000 photos': run(1000), '250 photos': run(250) }
    },
    targets: [
      { ...own('longestTaskMs', '1,000 photos'), atMost: 100 },
      // Memory that followed the number of files would give 4.
      { ...ratio('growthMiB', '1,000 photos', '250 photos'), atMost: 1.5 },
    ],
  },
  shrink: {
    title: '30 photos of 12 megapixels, shrunk to 2,048 pixels, far link',
    figures: ['seconds', 'longestTaskMs', 'growthMiB', 'largestPartMiB'],
    peers: ['Uppy, shrinking'],
    async entries(folder) {
      const files = writePhotos(folder, 120, await drawPhoto())
      const conditions = { link: FAR, measureMemory: true }
      return {
        ...racing(['Bucketdrop, shrinking', 'Uppy, shrinking'], files.slice(0, 30), conditions),
        ...racing(['Bucketdrop, shrinking'], files, conditions, ', 120 photos'),
      }
    },
    targets: [
      within(1, 'Uppy, shrinking', 'Bucketdrop, shrinking'),
      { ...own('longestTaskMs', 'Bucketdrop, shrinking'), atMost: 100 },
      // Memory that followed the number of photos would give 4.
      { ...ratio('growthMiB', 'Bucketdrop, shrinking, 120 photos', 'Bucketdrop, shrinking'), atMost: 1.5 },
    ],
  },
  copies: {
    title: '30 photos of 12 megapixels, with copies of 320 and 1,280 pixels',
    figures: ['seconds', 'storedMiB', 'KiBAt320', 'KiBAt1280', 'signerCalls', 'longestTaskMs', 'growthMiB'],
    async entries(folder) {
      const files = writePhotos(folder, 30, await drawPhoto())
      const pair = (shape: LinkShape, name: string): Entries => ({
        ...racing(['Bucketdrop'], files, { link: shape, measureMemory: true }, `, ${name}`),
        ...racing(
          ['Bucketdrop'],
          files,
          { link: shape, measureMemory: true, copies: [320, 1280] },
          `, ${name}, copies`,
        ),
      })
      return { ...pair(FAR, 'far link'), ...pair(link(40, 5, 5), '5 MiB/s') }
    },
    targets: [
      { ...ratio('seconds', 'Bucketdrop, far link, copies', 'Bucketdrop, far link'), atMost: 1.3 },
      { ...own('longestTaskMs', 'Bucketdrop, far link, copies'), atMost: 100 },
    ],
  },
  memory: {
    title: 'One file from disk, loopback',
    figures: ['growthMiB', 'seconds', 'parts', 'largestPartMiB'],
    entries(folder) {
      const run = (size: number): Entries[string] => {
        const files = writeNoise(join(folder, String(size)), 1, size)
        return () => runInBrowser('Bucketdrop', files, { measureMemory: true })
      }
      return { '5 GiB': run(5120 * MiB), '512 MiB': run(512 * MiB) }
    },
    targets: [
      { ...own('growthMiB', '5 GiB'), atMost: 200 },
      { ...ratio('growthMiB', '5 GiB', '512 MiB'), atMost: 1.2 },
    ],
  },
  signing: {
    title: 'URLs signed a second, Node',
    figures: ['perSecond'],
    baseline: 'aws4',
    entries: () => each(urlSigners, signingRate),
    targets: ['Bucketdrop V4', 'Bucketdrop OSS'].map((entry) => ({
      ...ratio('perSecond', entry, 'aws4'),
      atLeast: 2,
    })),
  },
  endpoint: {
    title: 'Endpoint, URLs a second over HTTP',
    figures: ['perSecond'],
    entries: () =>
      Object.fromEntries(
        [1, 50].flatMap((batch) =>
          (['Bucketdrop', 'better-upload'] as const).map((name) => [
            `${name}, ${batch} a call`,
            () => endpointRate(name, batch),
          ]),
        ),
      ),
    targets: [1, 50].map((batch) => ({
      ...ratio('perSecond', `Bucketdrop, ${batch} a call`, `better-upload, ${batch} a call`),
      atLeast: 1,
    })),
  },
  rows: MANY_ROWS,
  users: MANY_USERS,
  library: LARGE_LIBRARY,
  size: {
    title: 'JS, gzip, without React',
    figures: ['firstLoadKB', 'plainUploadKB', 'laterKB'],
    entries: () => each(BUNDLES, bundleSize),
    targets: Object.entries(BUNDLES).flatMap(([entry, { budgets }]) =>
      Object.entries(budgets).map(([figure, atMost]) => ({ ...own(figure, entry), atMost })),
    ),
  },
}
