import { keyOf, operationOf } from './s3/call.ts'
import { type createOperations, noSuchUpload } from './s3/operations.ts'
import { denied, S3Error } from './s3/s3-xml.ts'
import { type Account, verifyRequest } from './s3/verify.ts'
import { countBytes, startTransfer, stopTransfers, type Transfer } from './transfers.ts'

/** A URL repeats its signed length in this parameter, since a proxy may drop the Content-Length header. */
export const LENGTH_PARAMETER = 'content-length'

const incomplete = (): S3Error =>
  new S3Error(400, 'IncompleteBody', 'The body ended before all of its bytes had arrived.')

/** The body's chunks. Reading fails unless there are from `min` to `max` bytes. */
async function* bodyOf(request: Request, target: string, min: number, max: number) {
  const reader = request.body?.getReader()
  let stopped: S3Error | undefined
  const transfer: Transfer = {
    part: new URL(request.url).searchParams.get('partNumber'),
    size: 0,
    stop(reason) {
      stopped = reason
      // This also fails a read that is waiting.
      reader?.releaseLock()
    },
  }
  const end = startTransfer(target, transfer)
  try {
    while (reader) {
      const { done, value } = await reader.read().catch(() => Promise.reject(stopped ?? incomplete()))
      if (done) break
      countBytes(target, transfer, value.length)
      if (transfer.size > max)
        throw new S3Error(400, 'EntityTooLarge', `The body is longer than ${max} bytes.`)
      yield value
    }
  } finally {
    end()
    // Cancelling could close the connection before the refusal is sent.
    reader?.releaseLock()
  }
  if (transfer.size < min || request.signal.aborted) throw incomplete()
}

/** Serves one S3 request. Its body is not touched until the signature has been checked. */
export async function serve(
  request: Request,
  account: Account & { directory: string },
  operations: ReturnType<typeof createOperations>,
  maxBodySize: number,
): Promise<Response> {
  const url = new URL(request.url)
  const query = url.searchParams
  const key = keyOf(url, account.bucket)
  const operation = operationOf(request.method, key, query)
  if (!operation || operation === 'form')
    throw new S3Error(405, 'MethodNotAllowed', 'The local bucket serves objects and multipart uploads only.')

  // CloudFront adds headers of its own in front of an app, and nobody could have signed those.
  const headers = new Map([...request.headers].filter(([name]) => !name.startsWith('x-amz-cf-')))
  headers.set('host', url.host)
  const length = headers.get('content-length') ?? query.get(LENGTH_PARAMETER)
  if (length !== null) headers.set('content-length', length)
  verifyRequest(account, { method: request.method, url, key, headers })
  // S3 would keep this header, and browsers would then unpack the file.
  const signed = query.get('X-Amz-SignedHeaders')?.split(';')
  if (operation === 'put' && headers.has('content-encoding') && !signed?.includes('content-encoding'))
    throw denied('The content-encoding header is not signed.')

  if (length !== null && !(Number(length) <= maxBodySize))
    throw new S3Error(400, 'EntityTooLarge', `One request may carry at most ${maxBodySize} bytes.`)
  const target = JSON.stringify([account.directory, key, query.get('uploadId')])
  const body = bodyOf(request, target, Number(length ?? 0), Number(length ?? maxBodySize))
  const response = await operations[operation]({ key, query, headers, body })
  if (operation === 'abort' || operation === 'complete') stopTransfers(target, noSuchUpload())
  return response
}
