// Loses and holds back the replies of the step that is running.
import { AsyncLocalStorage } from 'node:async_hooks'

const current = new AsyncLocalStorage()

/**
 * Runs `work` on a network of its own. `loss` is `{ hop, after, times }`, where `hop` is 'endpoint', 'bucket' or
 * 'database'. With `pause`, the endpoint's reply number `after` from the other two waits for `pause.run()`.
 */
export const onNetwork = (network, work) =>
  current.run(Object.assign(network, { endpoint: 0, bucket: 0, database: 0, replies: 0 }), work)

/** A call whose reply may be lost. With `loss.isDown`, its request does not arrive either. */
export const unreliable = (hop, send) => async (url, init) => {
  const network = current.getStore()
  if (!network) return send(url, init)
  const { loss, pause } = network
  const number = network[hop]++
  const isPaused = hop !== 'endpoint' && network.replies++ === pause?.after
  const isLost = hop === loss?.hop && number >= loss.after && number < loss.after + loss.times
  const response = isLost && loss.isDown ? undefined : await send(url, init)
  if (isPaused) await pause.run()
  if (!isLost) return response
  network.hasLost = true
  await response?.arrayBuffer?.()
  throw new TypeError('fetch failed')
}
