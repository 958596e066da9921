import { randomUUID } from 'node:crypto'
import { DatabaseSync } from 'node:sqlite'
import { httpSigner } from '@bucketdrop/signing-client'
import { openLink, requestDownload } from '@bucketdrop/signing-client/internal'
import { sqlite } from '../../database/index.ts'
import { createUploads } from '../../index.ts'
import { md5, secret, send, unwrap } from '../client.ts'
import { directTo } from '../direct.ts'

export const ADDRESS = 'http://app.localhost/api/uploads'
export const DAY = 86_400
export const memoryDatabase = () => sqlite(new DatabaseSync(':memory:'))

/** A signer, with the steps of an upload for one file at a time. */
export function uploaderOn(signer) {
  const begin = async (body, file) =>
    unwrap(
      await signer.begin([
        { name: 'a.txt', type: 'text/plain', size: Buffer.byteLength(body), md5: md5(body), ...file },
      ]),
    )
  const confirm = async (ticket) => unwrap(await signer.confirm([ticket]))
  return {
    ...signer,
    signer,
    begin,
    confirm,
    sign: async (item) => unwrap(await signer.sign([item])),
    view: async (file, how) => unwrap(await signer.view([file], how)),
    refresh: async (file) => unwrap(await signer.refresh([file])),
    async send(body, file) {
      const begun = await begin(body, file)
      await send(begun.request, body)
      return begun
    },
    async upload(body, file) {
      const { ticket, request } = await this.send(body, file)
      return Object.defineProperties(await confirm(ticket), {
        ticket: { value: ticket },
        request: { value: request },
      })
    },
  }
}

/**
 * Two instances of one app that take turns. Ann and Bob work at `acme`, and Eve at `beta`. The names, the records
 * and the prefix are this app's own, so that tests can share a database and a bucket.
 */
export function setUpUploads({ bucket, database }, options = {}) {
  const tag = randomUUID().slice(0, 8)
  const [acme, beta, prefix] = [`acme-${tag}`, `beta-${tag}`, `${tag}/`]
  const users = {
    ann: { id: `ann-${tag}`, owner: acme },
    bob: { id: `bob-${tag}`, owner: acme },
    eve: { id: `eve-${tag}`, owner: beta },
  }
  const [errors, events] = [[], []]
  const create = (changes) =>
    createUploads({
      bucket,
      secret,
      database,
      prefix,
      authorize: (request) => users[request.headers.get('x-user')],
      onError: (error) => errors.push(error),
      onEvent: (event) => events.push(event),
      ...options,
      ...changes,
    })
  const instances = [create(), create()]
  let calls = 0
  const through = {
    fetch: (url, init) => instances[calls++ % 2].fetch(new Request(new URL(url, ADDRESS), init)),
  }

  function as(name, route, headers) {
    const signer = httpSigner(ADDRESS, { ...through, headers: { 'x-user': name, ...headers } })
    return uploaderOn(route ? signer.route(route) : signer)
  }
  const get = (url, name) => through.fetch(url, { headers: name ? { 'x-user': name } : {} })

  return {
    uploads: instances[0],
    create,
    users,
    acme,
    beta,
    prefix,
    errors,
    events,
    as,
    get,
    ann: as('ann'),
    bob: as('bob'),
    eve: as('eve'),
    record: (name) => `${name}:${tag}`,
    guest: (url) => uploaderOn(httpSigner(url, through)),
    /** What an `<img>` with this URL shows, or the status of the refusal. */
    async show(url, name) {
      const { status, headers } = await get(url, name)
      return status === 302 ? (await fetch(headers.get('location'))).text() : status
    },
    open: (url, proof) => openLink(url, proof, through),
    download: async (url, file = 0, proof = {}) =>
      (await fetch((await requestDownload(url, file, proof, through)).url)).text(),
    async keys(folder = prefix) {
      const { text } = await directTo(bucket)('GET', undefined, { query: { prefix: folder } })
      return [...text.matchAll(/<Key>(.*?)<\/Key>/g)].map(([, key]) => key)
    },
    bytes: async (owner = acme) => (await instances[0].usage(owner)).bytes,
    /** The names of the tables that have a row with this text in it. */
    async tablesWith(text) {
      const found = []
      for (const table of ['owners', 'files', 'folders', 'attachments', 'links', 'link_files', 'counters']) {
        const rows = await database.query({ text: `SELECT * FROM bucketdrop_${table}`, values: [] })
        if (rows.some((row) => Object.values(row).some((value) => String(value).includes(text))))
          found.push(table)
      }
      return found
    },
  }
}

export const namesOf = (files) => files.map(({ name }) => name)
