import { BucketdropError } from '@bucketdrop/signing-client'
import type { WireRequest } from '@bucketdrop/signing-client/internal'
import { sharedObjectCheck } from '../bucket-records/check-shared.ts'
import { refusingDeleted } from '../bucket-records/deletes/deleted-files.ts'
import { createLink, createRequest, listLinks, revokeLink } from '../bucket-records/links/manage.ts'
import type { Links } from '../bucket-records/links/records/link-store.ts'
import { signerPipeline } from '../bucket-records/pipeline.ts'
import { quotas } from '../bucket-records/quota/upload-steps.ts'
import type { Services } from '../bucket-records/services.ts'
import type { SignerCaller } from '../config/services.ts'
import { deleteFile } from '../files/delete.ts'
import { view } from '../files/view.ts'
import { share } from '../links/presigned/share.ts'
import { createUploadLink } from '../links/presigned/upload-link.ts'
import { storeForCall } from '../store/create-only-proof.ts'
import { isUploadRequest, performUpload } from '../upload/actions.ts'
import type { Pipeline } from '../upload/steps.ts'
import { describe } from './describe.ts'

function required(links: Links | undefined): Links {
  if (links) return links
  throw new BucketdropError('unsupported', 'This endpoint has no managed links. Give it links: true.')
}

/** The steps of a user's upload. All files of one call share one test of create-only writes. */
export function userPipeline(caller: Services & SignerCaller): Pipeline {
  const context = { ...caller, store: storeForCall(caller.store) }
  return signerPipeline(context, [refusingDeleted(context), quotas(context)])
}

/** Runs one action for a signed-in user. */
export async function perform(
  context: Services & SignerCaller,
  links: Links | undefined,
  request: WireRequest,
): Promise<object> {
  if (isUploadRequest(request)) return performUpload(userPipeline(context), request)
  const forSharing = {
    ...context,
    store: context.visibleStore,
    checkSharedObject: sharedObjectCheck(context),
  }
  switch (request.action) {
    case 'describe':
      return describe(context, links, userPipeline(context))
    case 'share':
      return share(forSharing, request)
    case 'view':
      return view(forSharing, request)
    case 'delete':
      return deleteFile(context, request.receipt)
    case 'link':
      return createUploadLink(context, request.expiresIn)
    case 'createLink':
      return createLink(required(links), forSharing, request)
    case 'createRequest':
      return createRequest(required(links), context, request)
    case 'listLinks':
      return listLinks(required(links), context, request.filesOf)
    case 'revokeLink':
      return revokeLink(required(links), context, request.id)
  }
}
