// `listLinks` and `revokeLink`, for the app's own server code.

import type { ListedLink } from '@bucketdrop/signing-client'
import { hashOf } from '../../../common/ids.ts'
import type { LinkDetails } from '../../../config/link-options.ts'
import { detailsOf, urlOnServer } from '../../../links/details.ts'
import { linkIdIn } from '../../../links/link-id.ts'
import { type EndpointUser, hasId } from '../../../tokens/holder.ts'
import { cancelGuestUploads, type ReleaseContext } from '../../quota/release.ts'
import { listLinks, ownerOf } from '../manage.ts'
import { revokedKey } from '../records/layout.ts'
import type { Links } from '../records/link-store.ts'
import { readAnyRecord } from '../records/records.ts'
import { endLink } from '../revoke.ts'
import { createOwnLinks } from './own-links.ts'

export interface LinkAdmin {
  /** Records the path at which the endpoint was called. An endpoint without a name is identified by it. */
  noteCall(endpointName: string): void
  listLinks(user: EndpointUser): Promise<ListedLink[]>
  revokeLink(idOrUrl: string | URL): Promise<LinkDetails | null>
}

const needsLinks = (): Promise<never> =>
  Promise.reject(new TypeError('This endpoint has no managed links. Give it links: true.'))

export function createLinkAdmin(services: ReleaseContext, links: Links | undefined): LinkAdmin {
  if (!links) return { noteCall() {}, listLinks: needsLinks, revokeLink: needsLinks }
  const { bucket, options } = services
  const own = createOwnLinks(services, links)

  /** The endpoint names under which this user's links are stored. */
  async function namesFor(user: EndpointUser): Promise<string[]> {
    if (options.name !== undefined) return [options.name]
    const all = await own.originsByOwner()
    const names: string[] = []
    for (const endpointName of new Set([...all.values()].map(({ endpoint }) => endpoint))) {
      const origin = all.get(await ownerOf({ bucket, endpointName, user }))
      if (origin && (await own.isOwn(origin, all))) names.push(endpointName)
    }
    return names
  }

  return {
    noteCall: own.noteCall,

    async listLinks(user) {
      if (!hasId(user))
        throw new TypeError('listLinks takes a user: an object whose id is a string or number.')
      const listed: ListedLink[] = []
      for (const endpointName of await namesFor(user))
        for (const link of (await listLinks(links, { bucket, endpointName, user })).links)
          listed.push({
            ...link,
            url: urlOnServer({ options, links }, endpointName, link.id),
            createdAt: new Date(link.createdAt),
            expiresAt: new Date(link.expiresAt),
          })
      return listed.sort((a, b) => b.createdAt.getTime() - a.createdAt.getTime())
    },

    async revokeLink(idOrUrl) {
      const id = linkIdIn(idOrUrl)
      const link = await hashOf(id)
      const record = await readAnyRecord(links, link)
      if (record && !(await own.isOwn(record))) return null
      // An earlier call may have revoked the link, but failed to remove it from its creator's list.
      const owner = record?.owner ?? (await links.store.get(revokedKey(link)))
      if (owner) await endLink(links, services, { id, link, owner, record })
      if (record?.kind === 'request') await cancelGuestUploads(services, record.maker, id)
      return record ? detailsOf({ options, links, id, record }) : null
    },
  }
}
