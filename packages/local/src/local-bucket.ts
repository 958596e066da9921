import { type Bucket, type HostedBucket, s3 } from '@bucketdrop/server'
import { openDirectory } from './disk/directory.ts'
import { createDrafts } from './disk/drafts.ts'
import { path, withAdvice } from './disk/file-system.ts'
import { objectStorage } from './disk/objects.ts'
import { uploadStorage } from './disk/uploads.ts'
import { createOperations } from './s3/operations.ts'
import { refusalOf } from './s3/s3-xml.ts'
import { LENGTH_PARAMETER, serve } from './serve.ts'
import { databaseOnDisk } from './sqlite/on-disk.ts'
import { warnIfDiskIsTemporary } from './temporary-hosts.ts'

/** The options of `localBucket`. */
export interface LocalBucketOptions {
  /**
   * A folder for this bucket only, such as `.uploads`. It is created on first use, and git ignores it. A
   * relative path starts at the working directory. The folder contains secrets, so keep it out of `public/`.
   */
  directory: string
}

type PresignRequest = Parameters<Bucket['presign']>[0]

function withLengthInQuery(request: PresignRequest): PresignRequest {
  const length = Object.entries(request.headers ?? {}).find(([name]) => /^content-length$/i.test(name))?.[1]
  if (length === undefined) return request
  return { ...request, query: { ...request.query, [LENGTH_PARAMETER]: String(length) } }
}

/**
 * A bucket on this machine's disk, for development and for one small server. The endpoint serves it at its own
 * address, so it needs no account, keys, `secret` or CORS rule.
 *
 * @example
 * const endpoint = createSignerEndpoint({ bucket: localBucket({ directory: '.uploads' }), authorize })
 * export const { GET, POST, PUT } = endpoint.handlers
 */
export function localBucket(options: LocalBucketOptions): HostedBucket {
  if (typeof options?.directory !== 'string' || !options.directory.trim())
    throw new TypeError("localBucket needs a directory, as in localBucket({ directory: '.uploads' }).")
  const directory = openDirectory(path.resolve(options.directory))

  function secrets() {
    warnIfDiskIsTemporary()
    return directory.secrets()
  }
  const credentials = () => ({ accessKeyId: 'local', secretAccessKey: secrets().signing })

  const bucket = s3({
    endpoint: 'http://local-bucket.invalid',
    bucket: 'local',
    region: 'local',
    credentials,
    facts: { label: 'the local bucket', probeCreateOnly: false, alwaysCreateOnly: true, postForms: false },
  })
  const { maxExpiresIn, maxPutSize, minPartSize } = bucket.facts
  const withDraft = createDrafts(directory)
  const objects = objectStorage(directory, withDraft)
  const operations = createOperations(
    { ...objects, ...uploadStorage(directory, withDraft, objects) },
    minPartSize,
  )

  return {
    ...bucket,
    presign: (request) => bucket.presign(withLengthInQuery(request)),
    explain: (request) => bucket.explain(withLengthInQuery(request)),
    hosted: {
      database: databaseOnDisk(directory),
      secret: () => secrets().endpoint,
      recallAddress: directory.recallAddress,
      rememberAddress: directory.rememberAddress,
      async fetch(request) {
        const account = {
          ...credentials(),
          bucket: bucket.name,
          region: bucket.region,
          maxExpiresIn,
          directory: directory.root,
        }
        const response = await serve(request, account, operations, maxPutSize).catch((error) =>
          refusalOf(withAdvice(error, directory.root)),
        )
        response.headers.set('date', new Date().toUTCString())
        return request.method === 'HEAD' ? new Response(null, response) : response
      },
    },
  }
}
