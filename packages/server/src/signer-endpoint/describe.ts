import type { Capabilities } from '@bucketdrop/signing-client'
import { mayMakeUploadLinks } from '../access/upload-links.ts'
import type { Links } from '../bucket-records/links/records/link-store.ts'
import { toBase64Url } from '../common/encoding.ts'
import type { Uses } from '../config/services.ts'
import { holderOf } from '../tokens/holder.ts'
import type { Pipeline } from '../upload/steps.ts'

export async function describe(
  context: Uses<'bucket' | 'endpointName' | 'options' | 'settings' | 'user'>,
  links: Links | undefined,
  pipeline: Pipeline,
): Promise<Capabilities> {
  const { bucket, options, settings, endpointName, user } = context
  // It does not depend on the secret, so resume records still work after the secret changes.
  const identity = new TextEncoder().encode(endpointName + holderOf(bucket.name, user))
  const lifetime = { maxExpiresIn: settings.maxLinkExpiresIn }
  const mayAsk = await mayMakeUploadLinks(context)
  const uploads = await pipeline.describe()
  return {
    scope: toBase64Url(new Uint8Array(await crypto.subtle.digest('SHA-256', identity), 0, 15)),
    ...uploads,
    share: lifetime,
    view: true,
    uploadLinks: mayAsk && uploads.bytesLeft === undefined ? lifetime : undefined,
    links: links && {
      maxExpiresIn: links.maxExpiresIn,
      requests: mayAsk,
      limits: await links.mayCount(),
      totalSize: true,
      notes: true,
    },
    delete: Boolean(options.allowDelete),
  }
}
