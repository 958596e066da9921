import { BucketdropError } from '@bucketdrop/signing-client'
import type { WireError } from '@bucketdrop/signing-client/internal'
import { waitBriefly } from '../../common/time.ts'
import type { Links } from '../../links/links.ts'
import type { UploadsEvent, UploadsUser } from './options.ts'
import type { Setup } from './setup.ts'

type Details<Event = UploadsEvent> = Event extends unknown ? Omit<Event, 'user' | 'durationMs'> : never

/** Calls `onEvent`. It never rejects. */
export async function emit(
  { given, report }: Pick<Setup, 'given' | 'report'>,
  { user, since }: { user?: UploadsUser; since: number },
  details: Details,
): Promise<void> {
  if (!given.onEvent) return
  // Only the id, because the app's user may hold a session's token.
  const event = {
    ...details,
    ...(user && { user: { id: user.id } }),
    durationMs: Math.max(0, Date.now() - since),
  }
  await waitBriefly((async () => given.onEvent?.(event))().catch(report))
}

const REFUSALS: BucketdropError['code'][] = [
  'refused',
  'forbidden',
  'file_too_large',
  'file_too_small',
  'type_not_allowed',
  'too_many_files',
  'quota_exceeded',
  'rate_limited',
]

/** A rule has refused the file, or something has gone wrong. */
export const outcomeOf = ({
  code,
  message,
}: WireError): { type: 'refused' | 'failed'; error: { code: string; message: string } } => ({
  type: REFUSALS.includes(code) ? 'refused' : 'failed',
  error: { code, message },
})

/** The link settings for one call about one owner's links, with their events passed to `onEvent`. */
export function linksOf(setup: Setup, owner: string): Links {
  const { links, given } = setup
  if (!links)
    throw new BucketdropError('unsupported', 'This endpoint has no managed links. Give it links: true.')
  const since = Date.now()
  return {
    ...links,
    onEvent:
      given.onEvent &&
      (({ maker, request: _, ...event }) => emit(setup, { user: maker, since }, { ...event, owner })),
  }
}
