// Opening a download link and downloading its files, from an HTML form or through JSON.

import type {
  OpenedLink,
  ReceiverProof,
  WireDownload,
  WireSharedFile,
} from '@bucketdrop/signing-client/internal'
import { hashOf, randomId } from '../common/ids.ts'
import { servingQuery } from '../objects/object-headers.ts'
import { badRequest } from '../protocol/errors.ts'
import { DOWNLOAD_URL_LIFETIME } from '../protocol/limits.ts'
import { emit } from './events.ts'
import { introOf } from './intro.ts'
import { isPassword, wrongPassword } from './password.ts'
import { thumbnailUrl } from './thumbnails.ts'
import type { DownloadVisit } from './visit.ts'

const PASS = 'p1'
const PASS_LIFETIME_MS = 12 * 3600_000

/**
 * Returns a pass, which is a token that proves that the password was entered. Returns undefined if there is
 * neither a valid pass nor a password. Throws if the password is wrong.
 */
async function passFor(visit: DownloadVisit, { password, pass }: ReceiverProof): Promise<string | undefined> {
  const { links, link, record } = visit
  const held = pass && (await links.sealer.open<{ until: number }>(PASS, link, pass))
  if (held && held.until > Date.now()) return pass
  if (password === undefined || !record.password) return undefined
  if (!password) throw wrongPassword()
  const hash = record.password
  await visit.state.useGuess({
    text: password,
    isRight: () => isPassword(hash, password),
    onWrong: () => emit(visit, { type: 'wrong_password' }),
  })
  return links.sealer.seal(PASS, link, { until: Date.now() + PASS_LIFETIME_MS })
}

/** A URL for a key that does not exist, to test CORS. A page that can read its 404 can read the files too. */
async function probeUrl({ bucket, settings }: DownloadVisit): Promise<string> {
  const expiresIn = Math.min(DOWNLOAD_URL_LIFETIME, settings.maxLinkExpiresIn)
  return (await bucket.presign({ method: 'GET', key: `cors-probe-${randomId()}`, expiresIn })).url
}

/** The id is hashed, so that the records neither reveal it nor connect a receiver's visits to two links. */
const receiverOf = async (
  { link }: DownloadVisit,
  { receiver }: ReceiverProof,
): Promise<string | undefined> => receiver && hashOf(`${link} ${receiver}`)

export async function open(visit: DownloadVisit, proof: ReceiverProof): Promise<OpenedLink> {
  const { record, state } = visit
  const left = await state.downloadsLeft()
  const receiver = left?.includes(0) && (await receiverOf(visit, proof))
  const repeatable = receiver ? await state.findRepeatable(receiver) : []
  const isUsedUp = (index: number): boolean => left?.[index] === 0 && !repeatable.includes(index)
  if (left?.every((_, index) => isUsedUp(index))) return { status: 'used_up' }
  const pass = await passFor(visit, proof)
  if (record.password && !pass) return { status: 'locked' }
  const gone = await state.findGone()
  const present = [...record.files.keys()].filter((index) => !gone.includes(index))
  if (!present.length) return { status: 'gone' }
  if (present.every(isUsedUp)) return { status: 'used_up' }
  const files = await Promise.all(
    record.files.map(async (file, index): Promise<WireSharedFile> => {
      const { name, size, type } = file
      if (gone.includes(index)) return { name, size, type, isGone: true }
      return {
        name,
        size,
        type,
        downloadsLeft: left?.[index],
        canRepeat: (left?.[index] === 0 && !isUsedUp(index)) || undefined,
        thumbnailUrl: isUsedUp(index) ? undefined : await thumbnailUrl(visit, file),
      }
    }),
  )
  return {
    status: 'open',
    files,
    expiresAt: new Date(record.expires).toISOString(),
    pass,
    probeUrl: files.length > 1 ? await probeUrl(visit) : undefined,
    ...introOf(record),
  }
}

/** Counts one download unless it is a repeat, and gives its URL. */
export async function download(
  visit: DownloadVisit,
  index: number,
  proof: ReceiverProof,
): Promise<WireDownload> {
  const { bucket, record, settings, state } = visit
  if (record.password && !(await passFor(visit, proof))) throw wrongPassword()
  const file = record.files[index]
  if (!file) throw badRequest('This link has no such file.')
  const { storedType, isRepeat } = await state.useDownload(index, await receiverOf(visit, proof))
  const query = servingQuery(visit, { ...file, storedType }, 'attachment')
  const expiresIn = Math.min(DOWNLOAD_URL_LIFETIME, settings.maxLinkExpiresIn)
  const { url } = await bucket.presign({ method: 'GET', key: file.key, expiresIn, query })
  if (isRepeat) return { url, isRepeat }
  await emit(visit, { type: 'downloaded', file })
  return { url }
}
