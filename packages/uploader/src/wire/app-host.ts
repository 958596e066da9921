import { USUAL_LANES } from './lane-count.ts'
import { Lanes } from './lanes.ts'
import { type LaneRule, mayMultiplex } from './throughput-meter.ts'

/** The other two connections are for the app's own pages, and for calls to the endpoint. */
const LANES = USUAL_LANES - 2

export const APP_HOST_RULE: LaneRule = { open: LANES, planned: LANES, decide() {} }

/** Shared by the whole page, like the browser's connections. */
export const appHostLanes: Lanes = new Lanes(() => LANES)

function originOf(url: string | undefined): string | undefined {
  try {
    return url ? new URL(url, globalThis.location?.href).origin : undefined
  } catch {
    return undefined
  }
}

function pageUsesHttp1(): boolean {
  const [page] = (performance.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[]
  return Boolean(page?.nextHopProtocol?.startsWith('http/1'))
}

/** Whether uploads to `url` use the six HTTP/1.1 connections that the app needs too, as with the local bucket. */
export function sharesAppConnections(url: string, endpointUrl: string | undefined): boolean {
  const origin = originOf(url)
  if (!origin) return false
  if (origin === globalThis.location?.origin) return !mayMultiplex(origin) || pageUsesHttp1()
  return origin === originOf(endpointUrl) && !mayMultiplex(origin)
}
