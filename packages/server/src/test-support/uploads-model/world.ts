// An app on `createUploads`, and what the model knows that it has promised.
import { httpSigner } from '@bucketdrop/signing-client'
import { createUploads } from '../../index.ts'
import { secret } from '../client.ts'
import { unreliable } from '../model/network.ts'
import { ADDRESS, uploaderOn } from '../uploads/client.ts'

export const USERS = [
  { id: 'ann', owner: 'acme' },
  { id: 'bob', owner: 'acme' },
  { id: 'eve', owner: 'beta' },
  { id: 'sam', owner: 'solo' },
]
/** Bytes. One owner has no quota. */
export const QUOTAS = { acme: 90, beta: 45 }
export const RATE = { files: 6, seconds: 60 }
export const ROUTES = {
  photo: { copies: [320] },
  inbox: { requests: true, onUploaded: () => 'seen' },
  video: { processing: true },
  drive: { library: true },
}
export const TABLES = ['attachments', 'link_files', 'links', 'files', 'folders', 'owners', 'counters']

/** It empties the database, which runs may share. */
export async function createWorld(database, host, count) {
  const lostOpenings = []
  const toBucket = unreliable('bucket', (url, init) => fetch(url, init))
  const start = (changes) =>
    createUploads({
      bucket: host.bucket(),
      secret,
      database: {
        ...database,
        query: unreliable('database', database.query),
        batch: unreliable('database', database.batch),
      },
      prefix: host.prefix,
      authorize: ({ headers }) => USERS.find(({ id }) => id === headers.get('x-user')),
      routes: ROUTES,
      quota: (owner) => QUOTAS[owner],
      rateLimit: RATE,
      links: true,
      multipart: { threshold: 20, partSize: host.partSize },
      onError() {},
      fetch: (url, init) =>
        toBucket(url, init).catch((error) => {
          if (init.method === 'POST' && new URL(url).searchParams.has('uploads')) lostOpenings.push(url)
          throw error
        }),
      ...changes,
    })
  const instances = [start(), start()]
  const run = (text) => database.query({ text, values: [] })
  await instances[0].migrate()
  for (const table of TABLES) await run(`DELETE FROM bucketdrop_${table}`)

  const through = (random) => ({
    fetch: unreliable('endpoint', (url, init) => random.pick(instances).fetch(new Request(url, init))),
  })
  return {
    host,
    count,
    instances,
    lostOpenings,
    staging: start({ prefix: 'staging/' }),
    /** Every upload that was tried. One that has become a file `isStored`. */
    uploads: [],
    /** `mayHave` has the lists that the record could have after this move. */
    records: USERS.map((user) => ({ name: `note of ${user.id}`, user, files: [], mayHave: [[]] })),
    links: [],
    requests: [],
    /** The latest time before which a sweep of this move may take a file to be unused. */
    sweptUpTo: -1,
    rows: (table) => run(`SELECT * FROM bucketdrop_${table}`),
    through,
    signer(random, { user, route, url }) {
      const signer = httpSigner(url ?? ADDRESS, {
        ...through(random),
        headers: user && { 'x-user': user.id },
      })
      return uploaderOn(route ? signer.route(route) : signer)
    },
  }
}

export const storedFiles = (world) => world.uploads.filter(({ isStored }) => isStored)
export const presentFiles = (world) => storedFiles(world).filter(({ isGone }) => !isGone)
export const memberOf = (random, { owner }) => random.pick(USERS.filter((user) => user.owner === owner))
export const isLive = (link) => !link.mayBeRevoked && Date.now() < link.expiresAt
export const isEnded = (link) => link.isRevoked || Date.now() > link.expiresAt
