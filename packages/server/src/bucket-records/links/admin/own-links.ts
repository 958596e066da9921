/**
 * Links are stored under a hash of their endpoint and their creator. An endpoint without a name is identified
 * by the path at which it is called, which a cron job does not know. Every link's record contains that path,
 * so we read it from there.
 */

import { inParallel } from '../../../common/parallel.ts'
import { ownAddress } from '../../../links/details.ts'
import type { LinkRecord } from '../../../links/link-record.ts'
import { pathOf } from '../../../protocol/endpoint-path.ts'
import type { Uses } from '../../services.ts'
import { eachUnder } from '../../state/record-store.ts'
import type { Links } from '../records/link-store.ts'
import { readAnyRecord } from '../records/records.ts'

const MAX_PATHS = 1000

/** The paths at which any endpoint of this process has served a user. */
const calledInProcess = new Set<string>()

type Origin = Pick<LinkRecord, 'endpoint' | 'alias'>

export interface OwnLinks {
  noteCall(endpointName: string): void
  /** The endpoint at which each owner's links were created. */
  originsByOwner(): Promise<Map<string, Origin>>
  /** Whether links created at `origin` belong to this endpoint. It throws if it cannot tell. */
  isOwn(origin: Origin, all?: Map<string, Origin>): Promise<boolean>
}

const cannotTell = (path: string): TypeError =>
  new TypeError(
    `This endpoint has no name, so it cannot tell whether the links made at ${JSON.stringify(path)} are its own. Set its name option to the path at which it is called, which keeps its links and receipts working.`,
  )

export function createOwnLinks({ options }: Uses<'options'>, links: Links): OwnLinks {
  const called = new Set<string>()
  // An owner's endpoint never changes, so a process reads it once.
  let remembered = new Map<string, Origin>()

  async function originsByOwner(): Promise<Map<string, Origin>> {
    const listed = new Map<string, Set<string>>()
    for await (const name of eachUnder(links.store, 'user/')) {
      const [owner = '', link = '', folder] = name.split('/')
      if (folder === 'about') listed.set(owner, (listed.get(owner) ?? new Set<string>()).add(link))
    }
    const found = new Map<string, Origin>()
    await inParallel([...listed], async ([owner, ofOwner]) => {
      for (const link of ofOwner) {
        // Records written under another secret cannot be decrypted, so try the next link.
        const origin = remembered.get(owner) ?? (await readAnyRecord(links, link))
        if (origin) return void found.set(owner, { endpoint: origin.endpoint, alias: origin.alias })
      }
    })
    remembered = found
    return found
  }

  return {
    originsByOwner,
    noteCall(endpointName) {
      for (const paths of [called, calledInProcess]) if (paths.size < MAX_PATHS) paths.add(endpointName)
    },
    async isOwn({ endpoint, alias }, all) {
      if (options.name !== undefined) return [endpoint, alias].includes(options.name)
      if (!endpoint.startsWith('/')) return false
      const address = ownAddress({ options, links })
      const known = address ? [...called, pathOf(new URL(address, 'http://host').href)] : [...called]
      if (known.some((path) => path === endpoint || path === alias)) return true
      if (called.size && calledInProcess.has(endpoint)) return false
      if (known.length) throw cannotTell(endpoint)
      const origins = [...(all ?? (await originsByOwner())).values()]
      if (origins.some((other) => other.endpoint.startsWith('/') && other.endpoint !== endpoint))
        throw cannotTell(endpoint)
      return true
    },
  }
}
