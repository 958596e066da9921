import { denied, expired, type Operation, S3Error } from '@bucketdrop/local/internal'
import type { RowRequest, WireRequest } from '@bucketdrop/signing-client/internal'
import { unfiredFaults } from './unfired-faults.ts'

type SignerAction = (WireRequest | RowRequest)['action']

/**
 * Which requests a fault affects. `upload` is any request that contains a file's bytes, and `signer` is any
 * call to the mock endpoint. The others name one S3 operation or one action of the endpoint.
 */
export type FaultTarget = Operation | 'upload' | 'signer' | `signer:${SignerAction}`

/** The way in which a request fails. */
export type FaultKind =
  /** The connection is cut before the request has any effect. */
  | 'reset'
  /** The request takes effect, and then the connection is cut. */
  | 'lost-reply'
  /** No answer comes until the client gives up. */
  | 'stall'
  /** One byte of the body is flipped on its way. */
  | 'corrupt'
  /** 503. */
  | 'unavailable'
  /** 429. */
  | 'throttled'
  /** 503 SlowDown, with a Retry-After of two seconds. */
  | 'slow-down'
  /** 400 ExpiredToken, as when temporary keys end early. */
  | 'expired-token'
  /** 403 AccessDenied. */
  | 'denied'
  /** 403, saying that the URL has expired. */
  | 'expired'
  /** An error document with status 200, as a late failure of `complete` looks. */
  | 'error-in-200'
  /** Status 200 and only blank space, as when `complete` is cut off while the store works. */
  | 'blank-200'
  /** 400 ClientDisconnect, as R2 answers a body that it did not get in time. */
  | 'disconnected'
  /** An HTML page with status 200, as from a login screen or a single-page app's fallback. */
  | 'html'

/** A failure to simulate with `bucket.inject`. */
export interface Fault {
  /** Which requests fail. */
  on: FaultTarget
  /** How they fail. */
  kind: FaultKind
  /** How many requests fail. Defaults to 1. With `Infinity`, all fail until you remove the fault. */
  times?: number
  /** How many matching requests succeed first. Defaults to 0. */
  after?: number
}

export interface Faults {
  add(fault: Fault): () => void
  clear(): void
  /** Returns the next fault for a request that matches any of these targets, and counts it as used. */
  take(...names: string[]): FaultKind | undefined
}

export function createFaults(): Faults {
  const faults = new Set<Required<Fault>>()
  return {
    add({ times = 1, after = 0, ...rest }) {
      const fault = { times, after, ...rest }
      if (times > 0) {
        faults.add(fault)
        unfiredFaults.add(fault)
      }
      return () => void faults.delete(fault)
    },
    clear: () => faults.clear(),
    take(...names) {
      for (const fault of faults) {
        if (!names.includes(fault.on) || fault.after-- > 0) continue
        if (--fault.times <= 0) faults.delete(fault)
        if (fault.times <= 0 || fault.times === Number.POSITIVE_INFINITY) unfiredFaults.delete(fault)
        return fault.kind
      }
      return undefined
    },
  }
}

// Keeps stalled requests alive. Once a request is garbage collected, its signal stops following its caller's.
const stalled = new Set<Request>()

async function untilAborted(request: Request): Promise<void> {
  if (request.signal.aborted) return
  stalled.add(request)
  await new Promise((resolve) => request.signal.addEventListener('abort', resolve))
  stalled.delete(request)
}

/** Simulates the fault. `Response.error()` stands for a cut connection. */
export async function withFault(
  kind: FaultKind | undefined,
  request: Request,
  serve: () => Promise<Response>,
): Promise<Response> {
  switch (kind) {
    case 'reset':
      return Response.error()
    case 'lost-reply':
      await serve()
      return Response.error()
    case 'stall':
      await untilAborted(request)
      return Response.error()
    case 'unavailable':
      return new S3Error(503, 'ServiceUnavailable', 'Try again.').toResponse()
    case 'throttled':
      return new S3Error(429, 'SlowDown', 'Send fewer requests.').toResponse()
    case 'slow-down': {
      const response = new S3Error(503, 'SlowDown', 'Send fewer requests.').toResponse()
      response.headers.set('retry-after', '2')
      return response
    }
    case 'expired-token':
      return new S3Error(400, 'ExpiredToken', 'The token has expired.').toResponse()
    case 'denied':
      return denied('Access Denied').toResponse()
    case 'expired':
      return expired().toResponse()
    case 'error-in-200':
      return new S3Error(200, 'InternalError', 'Try again.').toResponse()
    case 'blank-200':
      return new Response('<?xml version="1.0"?>\n    ')
    case 'disconnected':
      return new S3Error(400, 'ClientDisconnect', 'Try again.').toResponse()
    case 'html':
      return new Response('<!doctype html><title>Sign in</title>', {
        headers: { 'content-type': 'text/html' },
      })
    default:
      return serve()
  }
}
