// Creating, listing and revoking links, for a signed-in user.

import { BucketdropError } from '@bucketdrop/signing-client'
import type { WireListedLink, WireRequest } from '@bucketdrop/signing-client/internal'
import { checkSharedKey, type FileAccess, findShared } from '../../access/find-shared.ts'
import { mayMakeUploadLinks } from '../../access/upload-links.ts'
import { hashOf, randomId } from '../../common/ids.ts'
import { mapInParallel } from '../../common/parallel.ts'
import { type CreatedLink, toCreatedLink } from '../../links/created-link.ts'
import { draftLink, draftRequest } from '../../links/draft.ts'
import { emit } from '../../links/events.ts'
import type { LinkedFile, NewRecord } from '../../links/link-record.ts'
import { copyOfMaker, needsLoadUser } from '../../links/maker.ts'
import { appearanceToLink } from '../../links/thumbnails.ts'
import { pathOf } from '../../protocol/endpoint-path.ts'
import { notFound } from '../../protocol/errors.ts'
import { type EndpointUser, holderOf } from '../../tokens/holder.ts'
import { headUnlessBeingDeleted, mayBeSweptSoon } from '../file-notes.ts'
import { cancelGuestUploads, type ReleaseContext } from '../quota/release.ts'
import type { Uses } from '../services.ts'
import { addFileReferences } from './records/file-references.ts'
import { revokedKey } from './records/layout.ts'
import type { Links } from './records/link-store.ts'
import { readAnyRecord, writeRecord } from './records/records.ts'
import { hasSummary, readSummaries, writeSummary } from './records/summaries.ts'
import { listReceived } from './requests/received.ts'
import { endLink } from './revoke.ts'

type RequestFor<Action> = Extract<WireRequest, { action: Action }>
type Owner = Uses<'bucket' | 'endpointName' | 'user'>
type EventContext = Uses<'options' | 'report' | 'request'>

/** It does not depend on the secret, so a user's list of links survives a change of secret. */
export const ownerOf = ({ endpointName, bucket, user }: Owner): Promise<string> =>
  hashOf(JSON.stringify([endpointName, holderOf(bucket.name, user)]))

async function publish(
  links: Links,
  record: NewRecord,
  report: (error: unknown) => void,
): Promise<CreatedLink> {
  const id = randomId()
  const link = await hashOf(id)
  const { kind, owner, expires } = record
  const files = kind === 'download' ? record.files : []
  // Write the record first, because a sweep deletes any of a link's keys that have no record.
  await writeRecord(links, link, { ...record, alias: links.url && pathOf(links.url) })
  await addFileReferences(links, { link, expires, keys: files.map(({ key }) => key) }, report)
  await writeSummary(links, owner, link, {
    id,
    kind,
    created: Date.now(),
    expires,
    name: files[0]?.name,
    title: record.title,
    fileCount: files.length,
    hasPassword: kind === 'download' && Boolean(record.password),
    limit: kind === 'download' ? record.maxDownloads : record.maxFiles,
  })
  return toCreatedLink(links, id, expires)
}

/** Returns what to store of the link's creator: only the id, unless the hooks will need more. */
async function makerFor(links: Links, context: FileAccess, files: LinkedFile[]): Promise<EndpointUser> {
  const shared = files.find(({ byKey }) => byKey)
  if (links.loadUser || !shared) return { id: context.user.id }
  const user = copyOfMaker(context.user)
  // The copy has no methods, so check that `shareKey` still accepts it. Otherwise the link could never be opened.
  await checkSharedKey({ ...context, user }, shared.key).catch((cause) =>
    Promise.reject(needsLoadUser(cause)),
  )
  return user
}

export async function createLink(
  links: Links,
  context: Owner & FileAccess & EventContext & Uses<'bucketRecords' | 'settings'>,
  asked: RequestFor<'createLink'>,
): Promise<CreatedLink> {
  let latest = Number.POSITIVE_INFINITY
  const old: string[] = []
  const linked = new Map<string, LinkedFile>()
  const found = await mapInParallel(asked.files, async (file) => {
    const shared = await findShared(context, file)
    return { ...shared, appearance: await appearanceToLink(context, shared) }
  })
  for (const { key, name, type, md5, object, until, byKey, appearance } of found) {
    if (!object) throw notFound()
    if (mayBeSweptSoon(object)) old.push(key)
    // A link must not outlast the receipt that allowed it.
    if (until) latest = Math.min(latest, until * 1000)
    // A file that is listed twice would get twice the downloads.
    const { size, uploadId, etag } = object
    linked.set(key, { key, name, type, md5, size, uploadId, etag, byKey, appearance })
  }
  const files = [...linked.values()]
  const { changed, ...draft } = await draftLink(links, context, files, asked)
  if (draft.maxDownloads) await links.checkCounts('maxDownloads')
  const record: NewRecord = {
    ...draft,
    kind: 'download',
    endpoint: context.endpointName,
    owner: await ownerOf(context),
    maker: await makerFor(links, context, files),
    expires: Math.min(draft.expires, latest),
    files,
  }
  const made = await publish(links, record, context.report)
  const { id } = made
  // A sweep may have deleted a file before the link's reference to it was written.
  if ((await mapInParallel(old, (key) => headUnlessBeingDeleted(context, key))).includes(null)) {
    await endLink(links, context, { id, link: await hashOf(id), owner: record.owner })
    throw notFound()
  }
  await emit({ ...context, links, id, record }, { type: 'created' })
  return { ...made, settings: changed }
}

export async function createRequest(
  links: Links,
  context: Owner & EventContext,
  asked: RequestFor<'createRequest'>,
): Promise<CreatedLink> {
  const { endpointName, user } = context
  if (!(await mayMakeUploadLinks(context)))
    throw new BucketdropError(
      'forbidden',
      'Asking for files is not allowed here. The endpoint needs allowUploadLinks.',
    )
  const { changed, ...draft } = await draftRequest(links, context, asked)
  if (draft.maxFiles) await links.checkCounts('maxFiles')
  const record: NewRecord = {
    ...draft,
    kind: 'request',
    endpoint: endpointName,
    owner: await ownerOf(context),
    maker: links.loadUser ? { id: user.id } : copyOfMaker(user),
  }
  const made = await publish(links, record, context.report)
  await emit({ ...context, links, id: made.id, record }, { type: 'created' })
  return { ...made, settings: changed }
}

export async function listLinks(
  links: Links,
  context: Owner & Partial<Uses<'store'>>,
  filesOf?: string,
): Promise<{ links: WireListedLink[] }> {
  const owner = await ownerOf(context)
  const summaries = await readSummaries(links, owner)
  const opened = summaries.find(({ id, kind }) => id === filesOf && kind === 'request')
  const received =
    opened && context.store && (await listReceived(links, context.store, owner, await hashOf(opened.id)))
  return {
    links: summaries.map(({ created, expires, isOutOfBytes, ...summary }) => {
      const { id, limit, uses, fileCount } = summary
      const isUsedUp = isOutOfBytes || (limit !== undefined && uses >= limit * Math.max(1, fileCount))
      const status = isUsedUp ? 'used_up' : expires <= Date.now() ? 'expired' : 'open'
      return {
        ...summary,
        ...toCreatedLink(links, id, expires),
        status,
        createdAt: new Date(created).toISOString(),
        ...(id === opened?.id && { received }),
      }
    }),
  }
}

export async function revokeLink(
  links: Links,
  context: Owner & EventContext & ReleaseContext,
  id: string,
): Promise<object> {
  const [owner, link] = await Promise.all([ownerOf(context), hashOf(id)])
  // Another user's link is reported as not found. Revoking a link twice succeeds both times.
  if (!(await hasSummary(links, owner, link)) && (await links.store.get(revokedKey(link))) !== owner)
    throw new BucketdropError('not_found', 'You have no link with this id.')
  const record = links.onEvent && (await readAnyRecord(links, link))
  await endLink(links, context, { id, link, owner, record })
  await cancelGuestUploads(context, context.user, id)
  return {}
}
