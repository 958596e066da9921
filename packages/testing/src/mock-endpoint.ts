import {
  createSignerEndpoint,
  type EndpointOptions,
  type EndpointUser,
  type SignerEndpoint,
} from '@bucketdrop/server'
import type { AnyMeta } from '@bucketdrop/signing-client'
import type { MockBucket } from './mock-bucket.ts'
import { bucketOptions, DEFAULTS, withSignerFaults } from './on-mock-bucket.ts'

/** The options of `createSignerEndpoint`, all optional, and without `bucket` and `fetch`. */
export type MockEndpointOptions<Meta = AnyMeta> = Partial<
  Omit<EndpointOptions<EndpointUser, Meta>, 'bucket' | 'fetch'>
>

/**
 * Creates the real endpoint on a mock bucket. Every caller is the user `{ id: 'test' }`, unless you pass
 * `authorize`.
 */
export function createMockEndpoint<Meta = AnyMeta>(
  mock: MockBucket,
  options: MockEndpointOptions<Meta> = {},
): SignerEndpoint {
  const endpoint = createSignerEndpoint<EndpointUser, Meta>({
    ...DEFAULTS,
    ...options,
    ...bucketOptions(mock),
  })
  return withSignerFaults(mock, endpoint)
}
