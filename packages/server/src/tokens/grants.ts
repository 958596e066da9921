/**
 * A grant is the receipt that `fileFor` returns. It says that the app lets a user see an object for a limited
 * time.
 */

import { BucketdropError } from '@bucketdrop/signing-client'
import { DAY } from '../common/time.ts'
import type { StoredFile } from '../objects/file.ts'
import type { Sealer } from './seal.ts'

/** How long a `fileFor` receipt lasts by default. A sweep waits for longer, so such a receipt needs no note. */
export const DEFAULT_RECEIPT_LIFE: number = DAY

// The digit is the format's version. It also covers how an endpoint's fingerprint is made.
const GRANT = 'g1'
export interface GrantedFile extends StoredFile {
  grant: {
    /** Seconds since the epoch. */
    issued: number
    expires: number
    deletable: boolean
    /** A note in the bucket stops sweeps from deleting the file until the grant expires. */
    held?: true
    /** The object's details, if `fileFor` fetched them from the bucket. */
    seen?: { uploadId: string | null; type: string }
  }
}

/** One of these two says which endpoint made a grant. */
export interface EndpointIdentity {
  endpoint?: string
  fingerprint?: string
}

type Sealed = GrantedFile & EndpointIdentity

export interface Grants {
  seal(holder: string, file: GrantedFile): Promise<string>
  /** Undefined unless it is this holder's, from this endpoint. It throws for one that has expired. */
  open(holder: string, token: string): Promise<GrantedFile | undefined>
  /**
   * Like `open`, for receipts from a form. It throws if the endpoint's options have changed, because null
   * might make the app drop the file.
   */
  verify(holder: string, token: string): Promise<GrantedFile | null>
}

export function createGrants(sealer: Sealer, identity: () => Promise<EndpointIdentity>): Grants {
  async function admit(sealed: Sealed | undefined): Promise<GrantedFile | undefined> {
    if (!sealed) return undefined
    const ours = await identity()
    if (sealed.endpoint !== ours.endpoint || sealed.fingerprint !== ours.fingerprint) return undefined
    if (sealed.grant.expires * 1000 > Date.now()) return sealed
    throw new BucketdropError('receipt_expired', 'Your access to this file has expired. Load the page again.')
  }

  return {
    seal: async (holder, file) => sealer.seal(GRANT, holder, { ...(await identity()), ...file }),
    open: async (holder, token) => admit(await sealer.open<Sealed>(GRANT, holder, token)),
    async verify(holder, token) {
      const sealed = await sealer.open<Sealed>(GRANT, holder, token)
      const file = await admit(sealed)
      if (file) return file
      // It may be this very endpoint's, from before a deployment that changed its options.
      if (sealed?.fingerprint && (await identity()).fingerprint) {
        throw new BucketdropError(
          'receipt_expired',
          'This receipt is from an endpoint with other options. Load the page again. An endpoint with a name keeps its receipts when its options change.',
        )
      }
      return null
    },
  }
}
