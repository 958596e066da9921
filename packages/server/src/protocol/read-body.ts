import { collectBytes } from '../common/byte-collector.ts'
import { badRequest, tooLarge } from './errors.ts'
import { MAX_BODY_BYTES } from './limits.ts'

/** Stops reading at the limit, whatever Content-Length claims. */
export async function readBody(request: Request, limit: number = MAX_BODY_BYTES): Promise<string> {
  if (request.bodyUsed)
    throw new Error('The request body was read before the endpoint got it. Read request.clone() instead.')
  const overLimit = () => tooLarge(`The request may take at most ${limit} bytes.`, limit)
  if (Number(request.headers.get('content-length')) > limit) throw overLimit()
  const reader = request.body?.getReader()
  // Firefox has no Request.body, and the mock endpoint runs in browsers.
  if (!reader) return request.text()
  const body = collectBytes()
  for (;;) {
    const { done, value } = await reader
      .read()
      .catch(() => Promise.reject(badRequest('The body was cut off.')))
    if (done) return new TextDecoder().decode(body.take())
    if (body.size + value.length > limit) throw overLimit()
    body.add(value)
  }
}

export async function readJson(request: Request): Promise<unknown> {
  const body = await readBody(request)
  try {
    return JSON.parse(body)
  } catch {
    throw badRequest('The body is not valid JSON.')
  }
}
