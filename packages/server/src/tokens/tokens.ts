import { BucketdropError, type PartRuns } from '@bucketdrop/signing-client'
import type { PartLayout } from '@bucketdrop/signing-client/internal'
import { nowInSeconds } from '../common/time.ts'
import type { IncomingFile, StoredFile } from '../objects/file.ts'
import { refuseReserved } from '../objects/reserved-keys.ts'
import type { GrantedFile, Grants } from './grants.ts'
import type { Sealer } from './seal.ts'

// The digit is the format's version. Users keep these tokens, so every later release must open them.
const TICKET = 't1'
const RECEIPT = 'r1'

/** Identifies the space that an upload has reserved under a quota. */
export interface Reserved {
  accounts: string[]
  /** Milliseconds since the epoch. */
  time: number
}

interface TicketBase {
  reserved?: Reserved
  /** From `contentRulesOf`, when the upload began. */
  contentRules?: string
  key: string
  /** Seconds since the epoch. */
  expires: number
}

export interface WholeTicket extends TicketBase {
  kind: 'put' | 'form'
  file: IncomingFile
  md5?: string
  /** What the `object` hook added. */
  headers?: Record<string, string>
}

export interface PartsTicket extends TicketBase {
  kind: 'parts'
  file: IncomingFile
  uploadId: string
  partSize: number
  runs?: PartRuns
  /** What the `object` hook added that the file's copies need too. */
  headers?: Record<string, string>
}

export const layoutOf = ({ file, partSize, runs }: PartsTicket): PartLayout => ({
  size: file.size,
  partSize,
  runs,
})

export interface LinkTicket extends TicketBase {
  kind: 'link'
  id: string
}

export type Ticket = WholeTicket | PartsTicket | LinkTicket

export interface Receipt extends StoredFile {
  endpoint: string
  /** Sent through an upload link, so the object may carry no upload id. */
  viaLink?: true
  /** In hex. It is set if the upload's URL or form could be reused to store other bytes. */
  md5?: string
}

export type UploadTicket = WholeTicket | PartsTicket

export interface Tickets {
  seal(ticket: Ticket): Promise<string>
  open(token: string): Promise<Ticket>
}

export interface Receipts {
  seal(receipt: Omit<Receipt, 'endpoint'>): Promise<string>
  open(token: string): Promise<Receipt | GrantedFile>
}

export const readReceipt = (sealer: Sealer, holder: string, token: string): Promise<Receipt | undefined> =>
  sealer.open<Receipt>(RECEIPT, holder, token)

/** The tickets of one user, or of one file request, at one endpoint. */
export function ticketsFor(sealer: Sealer, holder: string, endpoint: string): Tickets {
  return {
    seal: (ticket) => sealer.seal(TICKET, holder, { endpoint, ...ticket }),
    async open(token) {
      const ticket = await sealer.open<Ticket & { endpoint: string }>(TICKET, holder, token)
      if (ticket?.endpoint === endpoint && ticket.expires > nowInSeconds()) return ticket
      throw new BucketdropError(
        'invalid_ticket',
        'This upload has expired or belongs to somebody else. Start it again.',
      )
    },
  }
}

/** The receipts of one user at one endpoint. */
export function receiptsFor(sealer: Sealer, holder: string, endpoint: string, grants: Grants): Receipts {
  return {
    seal: (receipt) => sealer.seal(RECEIPT, holder, { endpoint, ...receipt }),
    async open(token) {
      const receipt = await readReceipt(sealer, holder, token)
      const file = receipt?.endpoint === endpoint ? receipt : await grants.open(holder, token)
      if (!file)
        throw new BucketdropError(
          'forbidden',
          'This file was not uploaded by you, or given to you, through this endpoint.',
        )
      refuseReserved(file.key)
      return file
    },
  }
}
