import { toBase64Url } from '../common/encoding.ts'
import type { EndpointOptions } from '../config/options.ts'
import type { EndpointIdentity } from '../tokens/grants.ts'

const POLICY_OPTIONS = [
  'limits',
  'beforeUpload',
  'key',
  'object',
  'onUploaded',
  'onDeleted',
  'shareKey',
  'allowDelete',
  'allowUploadLinks',
] as const

/**
 * Outside a request, an endpoint without a name can be identified only by its options. The source text of
 * hooks is left out, because a framework may minify the same endpoint differently for its route and for a
 * page.
 */
export function describePolicy(options: EndpointOptions): string {
  const { accept, maxSize, allowInline, maxLinkExpiresIn } = options
  return JSON.stringify([
    accept,
    String(maxSize),
    allowInline,
    maxLinkExpiresIn,
    POLICY_OPTIONS.filter((name) => options[name]),
  ])
}

async function fingerprintOf(options: EndpointOptions): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(describePolicy(options)))
  return toBase64Url(new Uint8Array(digest, 0, 12))
}

/** Identifies the endpoint in receipts from `fileFor`, so that they work only there. */
export function identityOf(options: EndpointOptions): () => Promise<EndpointIdentity> {
  let fingerprint: string | undefined
  return async () => {
    if (options.name) return { endpoint: options.name }
    fingerprint ??= await fingerprintOf(options)
    return { fingerprint }
  }
}
