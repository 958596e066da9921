import type { Caller } from '../../config/services.ts'
import type { RequestLimits } from '../../database/reserve.ts'
import type { UploadsUser } from '../common/options.ts'
import type { Route, Setup } from '../common/setup.ts'

/** One caller's uploads through one route. Its `options` and `settings` are the route's. */
export interface RowContext extends Setup, Caller {
  route: Route
  /** For a guest, it is the request's creator. */
  user: UploadsUser
  owner: string
  /** The file request that a guest is sending to. */
  guest?: RequestLimits
  /** The guest is `user`, sending their own files through a phone link. */
  isFromPhone?: boolean
  /** Who `rateLimit` counts the files against. The app's own uploads are not counted. */
  rateName?: string
}

/** For a store's clock that is behind ours. */
const CLOCK_TOLERANCE_MS = 60_000

/** When a URL that is signed now expires. */
export const writableUntil = ({ settings }: Pick<Setup, 'settings'>): number =>
  Date.now() + settings.uploadExpiresIn * 1000 + CLOCK_TOLERANCE_MS
