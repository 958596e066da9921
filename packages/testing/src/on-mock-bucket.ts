// Puts either kind of endpoint in front of a mock bucket.

import type { EndpointOptions, SignerEndpoint } from '@bucketdrop/server'
import { withFault } from './faults.ts'
import { faultsOf, type MockBucket } from './mock-bucket.ts'

export const DEFAULTS: { secret: string; authorize(): { id: string } } = {
  secret: 'not a secret: only the mock endpoint uses this',
  authorize: () => ({ id: 'test' }),
}

export const bucketOptions = (mock: MockBucket): Pick<EndpointOptions, 'bucket' | 'fetch'> => ({
  bucket: mock.bucket,
  async fetch(url, init) {
    const response = await mock.fetch(new Request(url, init))
    if (response.type === 'error') throw new TypeError('fetch failed')
    return response
  },
})

/** Makes the endpoint obey the bucket's `signer` faults. */
export function withSignerFaults<Endpoint extends Pick<SignerEndpoint, 'fetch' | 'handlers'>>(
  mock: MockBucket,
  endpoint: Endpoint,
): Endpoint {
  async function fetch(request: Request): Promise<Response> {
    const body = await request
      .clone()
      .json()
      .catch(() => undefined)
    const fault = faultsOf(mock)?.take('signer', `signer:${body?.action}`)
    return withFault(fault, request, () => endpoint.fetch(request))
  }
  return { ...endpoint, fetch, handlers: { ...endpoint.handlers, GET: fetch, POST: fetch } }
}
