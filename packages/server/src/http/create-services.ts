import type { EndpointOptions } from '../config/options.ts'
import type { Services } from '../config/services.ts'
import { readSettings } from '../config/settings.ts'
import { type Send, type StoreCall, storeCaller } from '../store/call.ts'
import { fetchOf, isHosted } from '../store/hosted-bucket.ts'
import { createStore } from '../store/store.ts'
import { bucketFor } from './own-address.ts'

/** Checks the options, and connects to the bucket. `send` and `call` are what the store makes its requests with. */
export function createServices(
  options: EndpointOptions,
  prefix?: string,
): {
  services: Services
  send?: Send
  call: StoreCall
} {
  const settings = readSettings(options)
  const { bucket, onError = (error) => console.error('[bucketdrop]', error) } = options
  function report(error: unknown): void {
    // An error in `onError` must not make the response fail.
    new Promise((resolve) => resolve(onError(error))).catch(() => {})
  }
  const send = isHosted(bucket) ? fetchOf(bucket, report) : options.fetch
  const call = storeCaller(bucket, send)
  const store = createStore(bucket, call, report, prefix)
  return { services: { options, settings, bucket: bucketFor(options), store, report }, send, call }
}
