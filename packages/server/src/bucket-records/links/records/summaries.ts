import type { ListedLink } from '@bucketdrop/signing-client'
import { inParallel } from '../../../common/parallel.ts'
import { eachUnder, namesUnder } from '../../state/record-store.ts'
import { readTally } from '../../state/tally.ts'
import { listedPrefix, ownerPrefix } from './layout.ts'
import type { LinkStorage } from './records.ts'

/** What a listing shows of a link. Times are milliseconds since the epoch. */
export interface Summary
  extends Pick<ListedLink, 'id' | 'kind' | 'name' | 'title' | 'fileCount' | 'hasPassword' | 'limit'> {
  created: number
  expires: number
}

type UsedSummary = Summary & { uses: number; isOutOfBytes?: boolean }

const MAX_NAME_BYTES = 120
/** Garage's default database takes keys of about 470 bytes, and the bucket's folders use 95 of them. */
const PIECES = /.{1,340}/g
/** MinIO keeps each segment of a key as a folder, whose name may have 255 bytes. */
const SEGMENTS = /.{1,200}/g

function shortened(name: string): string {
  // In JSON a quotation mark takes two bytes, so measure it as a two-byte character.
  const { read } = new TextEncoder().encodeInto(name.replaceAll('"', 'é'), new Uint8Array(MAX_NAME_BYTES))
  return read < name.length ? `${name.slice(0, read)}…` : name
}

/**
 * Splits the text into key names. A short text is one name. The pieces of a longer text are named
 * `<index>.<piece>`.
 */
function namesFor(text: string): string[] {
  const pieces = text.match(PIECES) ?? []
  return pieces
    .map((piece, index) => (pieces.length > 1 ? `${index}.${piece}` : piece))
    .map((name) => name.match(SEGMENTS)?.join('/') ?? '')
}

/** If a piece is missing, the text does not decrypt. */
function textIn(names: string[]): string {
  return names
    .map((name) => name.replaceAll('/', '').split('.'))
    .sort(([a], [b]) => Number(a) - Number(b))
    .map((fields) => fields.at(-1))
    .join('')
}

export async function writeSummary(
  { store, cipher }: LinkStorage,
  owner: string,
  link: string,
  summary: Summary,
): Promise<void> {
  const prefix = listedPrefix(owner, link)
  const text = await cipher.encrypt(prefix, { ...summary, name: summary.name && shortened(summary.name) })
  await Promise.all(namesFor(text).map((name) => store.create(`${prefix}about/${name}`, '1')))
}

export async function removeSummary({ store }: LinkStorage, owner: string, link: string): Promise<void> {
  const prefix = `${listedPrefix(owner, link)}about/`
  for (const name of await namesUnder(store, prefix)) await store.delete(prefix + name)
}

export async function hasSummary({ store }: LinkStorage, owner: string, link: string): Promise<boolean> {
  return (await namesUnder(store, `${listedPrefix(owner, link)}about/`)).length > 0
}

export async function readSummary(
  { store, cipher }: LinkStorage,
  owner: string,
  link: string,
): Promise<Summary | undefined> {
  const prefix = listedPrefix(owner, link)
  return cipher.decrypt<Summary>(prefix, textIn(await namesUnder(store, `${prefix}about/`)))
}

/** Reads all of an owner's links, and how often each was used, from one listing. */
export async function readSummaries({ store, cipher }: LinkStorage, owner: string): Promise<UsedSummary[]> {
  const found = new Map<string, { about: string[]; uses: number; counts: string[]; isOutOfBytes?: boolean }>()
  for await (const name of eachUnder(store, ownerPrefix(owner))) {
    const [link = '', folder, ...rest] = name.split('/')
    const entry = found.get(link) ?? { about: [], uses: 0, counts: [] }
    found.set(link, entry)
    if (folder === 'about') entry.about.push(rest.join(''))
    if (folder === 'full') entry.isOutOfBytes = true
    if (folder === 'use') entry.uses++
    if (folder === 'tally') entry.uses = Math.max(entry.uses, Number(rest[0]) || 0)
    if (folder === 'count') entry.counts.push(rest.join(''))
  }
  const summaries: UsedSummary[] = []
  await inParallel([...found], async ([link, { about, uses, counts, isOutOfBytes }]) => {
    const summary = about.length && (await cipher.decrypt<Summary>(listedPrefix(owner, link), textIn(about)))
    if (!summary) return
    // With a limit, each download has both a slot and a tally, so take the larger count. Without a limit, add the
    // tally to the count from version 1.
    const { count } = readTally(counts)
    summaries.push({ ...summary, isOutOfBytes, uses: summary.limit ? Math.max(uses, count) : uses + count })
  })
  return summaries.sort((a, b) => b.created - a.created)
}
