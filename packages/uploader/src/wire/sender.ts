import type { SignResult } from '@bucketdrop/signing-client'
import { loadChunk } from '@bucketdrop/signing-client/internal'
import { checkLastByte, checkRange, type HashedRange } from '../files/file-changes.ts'
import { unlessAborted } from '../unless-aborted.ts'
import { APP_HOST_RULE, appHostLanes, sharesAppConnections } from './app-host.ts'
import { corsError, errorOfFailure } from './bucket-errors.ts'
import { mayHideProgress } from './hidden-progress.ts'
import { HiddenProgressTimeout } from './hidden-timeout.ts'
import type { SeveralHosts } from './hosts/several-hosts.ts'
import { MOST_LANES, TINY } from './lane-count.ts'
import { Lanes, type PieceKind } from './lanes.ts'
import { FEW_ATTEMPTS, type Retry } from './retrying.ts'
import type { Timed } from './signer-calls.ts'
import { mayMultiplex, ThroughputMeter } from './throughput-meter.ts'
import { distrustOfflineHint, seemsOffline } from './waiting.ts'
import { type WatchedOutcome, watchedTransfer } from './watchdog.ts'

/** A whole file, one part, or a small copy. */
export interface Piece {
  kind: PieceKind
  file: Blob
  range: HashedRange
  body: Blob
  bytes?: ArrayBuffer
  type: string
  /** A URL that came with the ticket. */
  signed?: Timed<SignResult>
  sign(failures: number, urgent: boolean): Promise<Timed<SignResult>>
  onProgress(bytes: number): void
  /** A request has begun that may report no progress. */
  onHiddenStart(): void
}

interface SenderOptions {
  concurrency: number | undefined
  origins(): string[] | undefined
  endpointUrl(): string | undefined
  stallMs(): number | undefined
  onLaneTaken(): void
}

const DEFAULT_STALL_MS = 30_000
/** A failed preflight comes sooner than this, Uppy's repeats included. */
const PREFLIGHT_MS = 10_000
const MAX_MARGIN_MS = 30_000
/** After this wait for the code that uses several hosts, files start on the first. */
const HOSTS_LOAD_MS = 1500

/** Lanes, and what decides their number. */
interface LanePool {
  meter: ThroughputMeter
  lanes: Lanes
}

type LaneOutcome = Exclude<WatchedOutcome, 'stale'> | 'moved'

const poolOf = (meter: ThroughputMeter): LanePool => ({ meter, lanes: new Lanes(() => meter.openLanes) })

/** When to stop using a URL. It counts from when the URL was requested, so the device's clock does not matter. */
function staleAt(signed: Timed<SignResult>): number {
  const life = ('request' in signed ? signed.request.expiresIn : undefined) ?? Number.POSITIVE_INFINITY
  return signed.askedAt + life * 1000 - Math.min(MAX_MARGIN_MS, life * 250)
}

/** Uploads pieces to the bucket, as many at a time as there are lanes. */
export class Sender {
  readonly meter: ThroughputMeter
  readonly lanes: Lanes
  /** When a request last got through to the bucket, on the monotonic clock. */
  bucketSeenAt: number | undefined
  readonly #options: SenderOptions
  readonly #hiddenTimeout = new HiddenProgressTimeout()
  #tinyPool: LanePool | undefined
  #hosts: SeveralHosts | undefined
  #loadingHosts: Promise<void> | undefined

  constructor(options: SenderOptions) {
    this.#options = options
    this.meter = new ThroughputMeter(options.concurrency)
    this.lanes = new Lanes(() => this.meter.openLanes)
  }

  /** Loads the code for several hosts, if the bucket has them. After that, `meter.lanes` includes their lanes. */
  loadHosts(): Promise<void> | undefined {
    const origins = (): string[] => this.#options.origins() ?? []
    if (origins().length < 2) return undefined
    this.#loadingHosts ??= new Promise((resolve) => {
      const timer = setTimeout(resolve, HOSTS_LOAD_MS)
      loadChunk(() => import('./hosts/several-hosts.ts'), 'SeveralHosts')
        .then(({ SeveralHosts }) => {
          this.#hosts = new SeveralHosts(origins, () => this.lanes.serve())
          this.meter.rule = this.#hosts.lanes
        })
        .catch(() => {})
        .then(() => {
          clearTimeout(timer)
          resolve()
        })
    })
    return this.#loadingHosts
  }

  /** The lanes that small files have at their disposal. */
  get forSmallFiles(): LanePool {
    return this.#tinyPool ?? this
  }

  /**
   * Tiny files get their own large pool of lanes at once, because their batch would end before doubling
   * reached that number.
   */
  #poolFor({ body }: Piece, url: string): LanePool {
    if (body.size > TINY || this.#options.concurrency || !(mayMultiplex(url) || this.#hosts)) return this
    this.#tinyPool ??= poolOf(new ThroughputMeter(undefined, mayMultiplex(url) ? MOST_LANES : undefined))
    this.#tinyPool.meter.rule = this.#hosts?.tinyLanes
    return this.#tinyPool
  }

  #isOnAppHost(url: string): boolean {
    const { concurrency, endpointUrl } = this.#options
    return !concurrency && !this.#hosts && sharesAppConnections(url, endpointUrl())
  }

  /** Each attempt has a fresh URL, since an expired one may show only as status 0. */
  async send(piece: Piece, retry: Retry, signal: AbortSignal): Promise<void> {
    let first = piece.signed
    let stallMs = this.#options.stallMs() ?? DEFAULT_STALL_MS
    let unanswered = 0

    await retry(signal, async (failures) => {
      const signed = first ?? (await piece.sign(failures, failures > 0))
      first = undefined
      if ('stored' in signed) return
      await this.#loadingHosts
      let startedAt = 0
      let outcome: LaneOutcome
      // An extra host's failure is not the file's fault, so it does not count as an attempt.
      do {
        const { url } = signed.request
        const isOnAppHost = this.#isOnAppHost(url)
        if (isOnAppHost) this.meter.rule = APP_HOST_RULE
        const pool = isOnAppHost ? this : this.#poolFor(piece, url)
        const transfer = (): Promise<LaneOutcome> => {
          startedAt = performance.now()
          return this.#inLane(pool, piece, signed, stallMs, signal)
        }
        outcome = await pool.lanes.run(piece.kind, signal, () =>
          isOnAppHost ? appHostLanes.run(piece.kind, signal, transfer) : transfer(),
        )
        if (outcome) piece.onProgress(0)
      } while (outcome === 'moved')
      if (!outcome) return

      // A slow network can look stalled while buffers drain, so double the timeout each time.
      if (outcome === 'stalled') stallMs *= 2
      const mayHaveSent =
        outcome === 'overdue' || (mayHideProgress() && performance.now() - startedAt > PREFLIGHT_MS)
      await checkRange(piece.file, piece.range, signal)
      if (this.bucketSeenAt === undefined && !mayHaveSent && !seemsOffline() && ++unanswered >= FEW_ATTEMPTS)
        throw await corsError(signed.request.url)
      throw errorOfFailure(typeof outcome === 'string' ? { status: 0 } : outcome)
    })
    piece.onProgress(piece.body.size)
  }

  async #inLane(
    { meter, lanes }: LanePool,
    piece: Piece,
    given: Timed<SignResult>,
    stallMs: number,
    signal: AbortSignal,
  ): Promise<LaneOutcome> {
    const { body, bytes, type } = piece
    this.#options.onLaneTaken()
    await unlessAborted(checkLastByte(piece.file), signal)
    for (let signed = given; ; ) {
      // Renewed while holding the lane: after another wait, a short-lived URL could be stale again.
      if (performance.now() >= staleAt(signed)) signed = await unlessAborted(piece.sign(0, true), signal)
      if ('stored' in signed) return undefined
      const { request } = signed
      const measurement = meter.start(request.url, () => lanes.busy)
      const limit = this.#hiddenTimeout.start(body.size, stallMs, meter.laneSpeed)
      const beganOffline = seemsOffline()
      const gotThrough = (): void => {
        this.bucketSeenAt = performance.now()
        if (beganOffline) distrustOfflineHint()
      }
      if (mayHideProgress()) piece.onHiddenStart()
      const onProgress = (sent: number): void => {
        // No byte leaves before the preflight has passed.
        if (sent > 0) gotThrough()
        piece.onProgress(sent)
      }
      const job = { request, body, bytes, type, signal, onProgress, onRepeat: measurement.congested }
      const timeouts = { stallMs, staleAt: staleAt(signed), hiddenMs: limit.ms }
      const outcome = await (this.#hosts?.transfer(job, timeouts) ?? watchedTransfer(job, timeouts))
      if (outcome === 'moved') return outcome
      if (outcome === 'stale') continue
      if (outcome === 'overdue') limit.passed()
      if (!outcome) {
        measurement.stored(body.size)
        limit.met()
      } else if (typeof outcome === 'string' || outcome.status === 429 || outcome.status === 503)
        measurement.congested()
      if (typeof outcome !== 'string' && outcome?.status !== 0) gotThrough()
      return outcome
    }
  }
}
