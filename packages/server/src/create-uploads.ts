import { findFile } from './database/find-files.ts'
import { migrate } from './database/migrate.ts'
import { bucketWithOrigin, rememberOrigin } from './http/own-address.ts'
import { handlersOf, serve } from './http/serve.ts'
import { adopt } from './owned-files/adopt.ts'
import { attach, attached, attachFromText } from './owned-files/attach.ts'
import { checkUser, demandReady } from './owned-files/common/access.ts'
import type { SchemaOf, SentMetaOf, UploadsOptions, UploadsUser } from './owned-files/common/options.ts'
import { ID_PARAMETER, idIn, isListed, isStored, toOwnedFile } from './owned-files/common/owned-file.ts'
import { deleteFile } from './owned-files/common/remove.ts'
import { routeNamed, setUp } from './owned-files/common/setup.ts'
import { presignFile, serveFile } from './owned-files/common/viewing.ts'
import { erase } from './owned-files/erase.ts'
import { listOwnedLinks, revokeOwnedLink } from './owned-files/links/admin.ts'
import { linksInRows } from './owned-files/links/receiving.ts'
import { list, usage } from './owned-files/listing.ts'
import { serveUser } from './owned-files/perform.ts'
import { addCopies, finish, read, reject, storedRow } from './owned-files/processing.ts'
import { sweep } from './owned-files/sweep.ts'
import { contextOfUser, rowPipeline } from './owned-files/uploading/pipeline.ts'
import type { Uploads } from './owned-files/uploads.ts'
import { checkLifetime } from './protocol/wire-link.ts'
import { servicesForServer, uploadFromServer } from './upload/from-server.ts'

type TypesOf<Schemas, Results, Name extends string> = {
  [Route in Name]: { meta: SentMetaOf<SchemaOf<Schemas, Route>>; data: Awaited<SchemaOf<Results, Route>> }
}

const DOWNLOAD_URL_SECONDS = 900

/**
 * Creates the server side of your uploads. Each file gets an owner and a row in your database. It throws a
 * `TypeError` if an option is invalid.
 *
 * @example
 * const uploads = createUploads({
 *   bucket,
 *   authorize,
 *   routes: { photo: { accept: ['image/*'], visibleTo: 'everyone' } },
 * })
 * export const { GET, POST, PUT } = uploads.handlers
 */
export function createUploads<User extends UploadsUser, Schemas, Results, Name extends string = 'default'>(
  options: UploadsOptions<User, Schemas, Results, Name>,
): Uploads<User, TypesOf<Schemas, Results, Name>> {
  // The hooks only ever get the user that authorize returned.
  const setup = setUp(options as unknown as UploadsOptions)
  const { db, settings, url } = setup

  function fetch(request: Request): Promise<Response> {
    const forRequest = { ...setup, request, bucket: bucketWithOrigin(setup.options, request) }
    return serve(forRequest, request, {
      links: setup.links && linksInRows(forRequest, setup.links),
      serveFile: (query) => (query.has(ID_PARAMETER) ? serveFile(forRequest, request, query) : undefined),
      async serveUser() {
        const answer = await serveUser(forRequest, request)
        rememberOrigin(setup.options, request)
        return answer
      },
    })
  }

  const uploads: Uploads = {
    fetch,
    handlers: handlersOf(fetch),
    migrate: () => migrate(db),
    attach: (record, files, given) => attach(setup, record, files, given),
    attachFromText: (record, text, given) => attachFromText(setup, record, text, given),
    attached: (async (records: string | readonly string[]) =>
      Array.isArray(records)
        ? attached(setup, records)
        : (await attached(setup, [records as string]))[0]) as Uploads['attached'],

    async get(id) {
      const row = await findFile(db, idIn(id))
      return isListed(row) || isStored(row) ? toOwnedFile(url, row) : null
    },
    list: (given) => list(setup, given),
    usage: (owner) => usage(setup, owner),

    async delete(id) {
      if (typeof idIn(id) !== 'string') throw new TypeError("delete takes a file's id.")
      const row = await findFile(db, idIn(id))
      if (row) await deleteFile(setup, row)
    },
    sweep: (given) => sweep(setup, given),
    read: (id, range) => read(setup, id, range),

    async downloadUrl(id, given = {}) {
      const { expiresIn = Math.min(DOWNLOAD_URL_SECONDS, settings.maxLinkExpiresIn), disposition } = given
      checkLifetime(expiresIn, settings.maxLinkExpiresIn)
      const row = await storedRow(setup, id)
      if (!given.whileProcessing) demandReady(row)
      return (await presignFile(setup, row, { expiresIn, disposition })).url
    },

    async upload(user, file, { route, ...given } = {}) {
      checkUser(user, 'upload')
      const context = servicesForServer(contextOfUser(setup, routeNamed(setup, 'upload', route), user))
      const { receipt } = await uploadFromServer(
        rowPipeline({ ...context, rateName: undefined }),
        file,
        given,
        setup.send,
      )
      return toOwnedFile(url, await storedRow(setup, receipt))
    },
    finish: (id, data) => finish(setup, id, data),
    reject: (id, message) => reject(setup, id, message),
    addCopies: (id, copies) => addCopies(setup, id, copies),
    adopt: (key, given) => adopt(setup, key, given),
    erase: (owner) => erase(setup, owner),
    listLinks: (given) => listOwnedLinks(setup, given),
    revokeLink: (idOrUrl) => revokeOwnedLink(setup, idOrUrl),
  }
  return uploads as unknown as Uploads<User, TypesOf<Schemas, Results, Name>>
}
