import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { Socket } from 'node:net'

const ACCEPTED = 'net.server.socket'
const ANSWERED = 'http.server.response.finish'

/**
 * What browsers have asked of the mock, as `HEAD on 1`, where connections are numbered in order of use. A picker that
 * stays open renews its connection, as in a slow test. Such a HEAD is listed only `withRenewals`.
 */
export function watchBucket(mock, closing, withRenewals = false): string[] {
  const answered = []
  const sockets = []
  let firstAt: number
  function note({ request, socket }) {
    const isFromBrowser = request.headers['user-agent']?.startsWith('Mozilla/')
    if (!isFromBrowser || !mock.urls.includes(`http://${request.headers.host}`)) return
    if (!sockets.includes(socket)) sockets.push(socket)
    const line = `${request.method} on ${sockets.indexOf(socket) + 1}`
    firstAt ??= performance.now()
    const isRenewal =
      request.method === 'HEAD' && line === answered.at(-1) && performance.now() - firstAt > 1000
    if (withRenewals || !isRenewal) answered.push(line)
  }
  subscribe(ANSWERED, note)
  closing({ close: () => unsubscribe(ANSWERED, note) })
  return answered
}

/** The connections that the mock has accepted from now on. */
export function watchConnections(mock, closing): Socket[] {
  const sockets = []
  const note = ({ socket }) => mock.url.endsWith(`:${socket.localPort}`) && sockets.push(socket)
  subscribe(ACCEPTED, note)
  closing({ close: () => unsubscribe(ACCEPTED, note) })
  return sockets
}

export const ON_ONE_CONNECTION = ['HEAD on 1', 'OPTIONS on 1', 'PUT on 1']
