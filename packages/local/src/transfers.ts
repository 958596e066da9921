// A body takes up disk space while it arrives, and no quota counts that space. So this limits how many bodies can
// arrive for one object or part.
import { S3Error } from './s3/s3-xml.ts'

/** The uploader sends a slow part a second time, while the first request still runs. */
const MAX_AT_ONCE = 2
/** Shorter bodies are not limited, because many small writes may race for one of the endpoint's records. */
const SHORT_BODY_BYTES = 64 * 1024

export interface Transfer {
  readonly part: string | null
  size: number
  stop(reason: S3Error): void
}

/** The running transfers of each object or multipart upload in this process, oldest first. */
const running = new Map<string, Set<Transfer>>()

/** Returns the function to call when the transfer has ended. */
export function startTransfer(target: string, transfer: Transfer): () => void {
  const all = running.get(target) ?? new Set()
  running.set(target, all.add(transfer))
  return () => {
    all.delete(transfer)
    if (!all.size) running.delete(target)
  }
}

/** Stops the oldest transfers if there are too many. The newest must go on, since it may replace a dead connection. */
export function countBytes(target: string, transfer: Transfer, bytes: number): void {
  const wasShort = transfer.size <= SHORT_BODY_BYTES
  transfer.size += bytes
  if (!wasShort || transfer.size <= SHORT_BODY_BYTES) return
  const rivals = [...(running.get(target) ?? [])].filter(
    ({ part, size }) => part === transfer.part && size > SHORT_BODY_BYTES,
  )
  for (const old of rivals.slice(0, -MAX_AT_ONCE))
    old.stop(new S3Error(400, 'RequestTimeout', 'A newer request to this URL took the place of this one.'))
}

export function stopTransfers(target: string, reason: S3Error): void {
  for (const transfer of running.get(target) ?? []) transfer.stop(reason)
}
