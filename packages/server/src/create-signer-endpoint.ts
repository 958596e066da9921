import type { AnyMeta } from '@bucketdrop/signing-client'
import { identityOf } from './access/endpoint-identity.ts'
import { createLastingUrls, FILE_PARAMETER } from './access/lasting-url.ts'
import { verifyReceipt } from './access/verify-receipt.ts'
import { verifyReceipts } from './access/verify-receipts.ts'
import {
  closedIfDeleted,
  createDeleteRecords,
  hidingDeleted,
} from './bucket-records/deletes/deleted-files.ts'
import { createFileNotes } from './bucket-records/file-notes.ts'
import { createLinkAdmin } from './bucket-records/links/admin/admin.ts'
import { linksInStore } from './bucket-records/links/link-records.ts'
import { setUpLinks } from './bucket-records/links/records/link-store.ts'
import type { Services } from './bucket-records/services.ts'
import { bucketRecordStore } from './bucket-records/state/bucket-store.ts'
import { sweep } from './bucket-records/sweep/sweep.ts'
import type { LinkDetails } from './config/link-options.ts'
import type { EndpointOptions } from './config/options.ts'
import type { SignerCaller } from './config/services.ts'
import { deleteObject } from './files/delete-object.ts'
import { downloadUrl } from './files/download-url.ts'
import { fileFor } from './files/file-for.ts'
import { serveLastingUrl } from './files/serve-lasting-url.ts'
import { urlFor } from './files/url-for.ts'
import { createServices } from './http/create-services.ts'
import { bucketFor, lastingAddressIn, lastingAddressOf, rememberAddress } from './http/own-address.ts'
import { handlersOf, serve } from './http/serve.ts'
import { wireRequest } from './protocol/parse-request.ts'
import { readJson } from './protocol/read-body.ts'
import { perform, userPipeline } from './signer-endpoint/perform.ts'
import type { SignerEndpoint } from './signer-endpoint/signer-endpoint.ts'
import { createGrants } from './tokens/grants.ts'
import { type EndpointUser, hasId, holderOf, signedIn } from './tokens/holder.ts'
import { createSealer } from './tokens/seal.ts'
import { receiptsFor, ticketsFor } from './tokens/tokens.ts'
import { servicesForServer, uploadFromServer } from './upload/from-server.ts'

/**
 * Creates the server route that checks who may upload, and gives browsers presigned URLs for your bucket. It
 * is stateless, so any server instance can handle any request. It throws a `TypeError` if an
 * option is invalid.
 *
 * @example
 * const endpoint = createSignerEndpoint({
 *   bucket,
 *   secret: process.env.BUCKETDROP_SECRET,
 *   authorize,
 *   accept: ['image/*'],
 *   maxSize: 10 * 1024 ** 2,
 * })
 * export const { GET, POST, PUT } = endpoint.handlers
 */
export function createSignerEndpoint<
  User extends EndpointUser,
  Meta = AnyMeta,
  SentMeta = unknown,
  Result = unknown,
>(
  typedOptions: EndpointOptions<User, Meta, SentMeta, Result>,
): SignerEndpoint<User, SentMeta, Awaited<Result>> {
  // The hooks only ever get the user that authorize returned.
  const options = typedOptions as unknown as EndpointOptions
  const { bucket } = options
  const { services: shared, send, call } = createServices(options)
  const { settings } = shared
  const sealer = createSealer(settings)
  const grants = createGrants(sealer, identityOf(options))
  const links = setUpLinks(options, settings, call)
  const bucketRecords = (folder: string) => bucketRecordStore(bucket, call, folder)
  const lastingUrls = createLastingUrls(options, sealer, () => lastingAddressOf(options))
  const withRecords = { ...shared, bucketRecords }
  const visibleStore = hidingDeleted(withRecords)
  const fileNotes = createFileNotes({ ...withRecords, store: visibleStore })
  const deleteRecords = createDeleteRecords(withRecords)
  const services: Services = { ...withRecords, lastingUrls, fileNotes, deleteRecords, visibleStore }
  const forShowing = { ...services, store: visibleStore }
  /** URLs that lead back to the endpoint take their address from the request. */
  const servicesFor = (request: Request): Services => ({
    ...services,
    request,
    bucket: bucketFor(options, request),
    lastingUrls: createLastingUrls(options, sealer, () => lastingAddressIn(request)),
  })
  const linkAdmin = createLinkAdmin(services, links)

  function callerOf(user: EndpointUser, endpointName: string): SignerCaller {
    const holder = holderOf(bucket.name, user)
    const receipts = receiptsFor(sealer, holder, endpointName, grants)
    return { endpointName, user, tickets: ticketsFor(sealer, holder, endpointName), receipts }
  }

  async function serveUser(request: Request, endpointName: string): Promise<object> {
    const user = signedIn(await options.authorize(request))
    const wire = wireRequest(await readJson(request), settings.maxBatch)
    rememberAddress(options, request)
    linkAdmin.noteCall(endpointName)
    return perform({ ...servicesFor(request), ...callerOf(user, endpointName) }, links, wire)
  }

  function fetch(request: Request): Promise<Response> {
    const forRequest = servicesFor(request)
    return serve(forRequest, request, {
      links: links && { links, records: linksInStore(forRequest, links) },
      serveFile: (query, endpointName) =>
        options.allowView && query.has(FILE_PARAMETER)
          ? serveLastingUrl(
              { ...forRequest, endpointName, store: visibleStore, lastingUrls: closedIfDeleted(forRequest) },
              request,
            )
          : undefined,
      serveUser: (endpointName) => serveUser(request, endpointName),
    })
  }

  return {
    fetch,
    handlers: handlersOf(fetch),

    verifyReceipt: (token, user, given) => verifyReceipt(services, { sealer, grants }, token, user, given),
    verifyReceipts: (receipts, user) =>
      verifyReceipts(
        (token, given) => verifyReceipt(services, { sealer, grants }, token, user, given),
        receipts,
      ),

    async upload(user, file, given) {
      const endpointName = options.name
      if (!hasId(user))
        throw new TypeError('upload takes the user first: an object whose id is a string or number.')
      if (!endpointName)
        throw new TypeError("upload needs the endpoint's name option. Set it to the endpoint's path.")
      const pipeline = userPipeline({ ...servicesForServer(services), ...callerOf(user, endpointName) })
      return uploadFromServer(pipeline, file, given, send)
    },

    async fileFor(user, file) {
      if (!hasId(user))
        throw new TypeError('fileFor takes the user first: an object whose id is a string or number.')
      return fileFor(forShowing, (granted) => grants.seal(holderOf(bucket.name, user), granted), file)
    },
    urlFor: (file) => urlFor(forShowing, file),
    deleteObject: (key) => deleteObject(services, key),
    downloadUrl: (file) => downloadUrl(forShowing, file),
    listLinks: linkAdmin.listLinks,
    revokeLink: (given) => linkAdmin.revokeLink(given) as Promise<LinkDetails<User> | null>,
    sweep: (sweepOptions) => sweep(services, { call, links }, sweepOptions),
  }
}
