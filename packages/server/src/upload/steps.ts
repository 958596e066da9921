// The named steps of an upload, which features join. `pipeline.ts` has what each step does by itself.

import type {
  Appearance,
  Begun,
  Capabilities,
  CopiesToSign,
  FileDescription,
  SignedCopies,
  SignItem,
  SignResult,
  StoredParts,
  UploadedFile,
} from '@bucketdrop/signing-client'
import type { WireError } from '@bucketdrop/signing-client/internal'
import type { Caller, Services } from '../config/services.ts'
import type { ResolvedLimits } from '../config/settings.ts'
import type { DetectedType, IncomingFile } from '../objects/file.ts'
import type { ObjectInfo } from '../store/look-up.ts'
import type { Ticket, UploadTicket, WholeTicket } from '../tokens/tokens.ts'

/** A file that somebody wants to upload. */
export interface ProposedFile {
  description: FileDescription
  /** The description's `meta`, after the schema has parsed it. */
  meta: FileDescription['meta']
  limits: ResolvedLimits
  /** Uses a multipart upload whatever the size, if the client can. Only those can be cancelled for certain. */
  prefersParts?: boolean
  /** Set for a file that a guest sends to a file request. */
  guest?: Pick<IncomingFile, 'requestId' | 'senderName'>
  /** What features add to the ticket. */
  inTicket?: Pick<Ticket, 'reserved' | 'contentRules'>
}

/** A file that has passed the rules and `beforeUpload`. Nothing is stored for it yet. */
export interface AdmittedFile extends ProposedFile {
  file: IncomingFile
  inParts: boolean
}

export interface StartedFile {
  ticket: UploadTicket
  /** What the client gets. */
  begun: Begun
}

export type Failure = { error: WireError }

/**
 * A file whose object is in the bucket. `md5` is set if the upload's URL could be reused to store other bytes.
 * A receipt is then valid only for this checksum.
 */
export type ArrivedFile = IncomingFile & DetectedType & { md5?: string; object: ObjectInfo }

export interface UploadSteps {
  /** The limits and features that apply to the caller. */
  describe(): Promise<Capabilities & { maxSize: number }>
  /** Runs `begin` for each file of a batch, and returns the results in order. */
  beginAll(files: ProposedFile[]): Promise<(StartedFile | Failure)[]>
  /** Runs `admit`, and then `start`. */
  begin(file: ProposedFile): Promise<StartedFile>
  /** Applies the rules and `beforeUpload`. */
  admit(file: ProposedFile): Promise<AdmittedFile>
  /** Chooses the key, opens a multipart upload if one is needed, and signs the first requests. */
  start(file: AdmittedFile): Promise<StartedFile>
  sign(ticket: Ticket, item: SignItem): Promise<SignResult>
  /** Throws if a whole file that has not arrived may not get a new URL. */
  allowRenewal(ticket: WholeTicket): Promise<void>
  signCopies(ticket: Ticket, copies: CopiesToSign['copies']): Promise<SignedCopies>
  /** Throws if these copies, which are within the rules, may not be signed. */
  allowCopies(ticket: UploadTicket, copies: CopiesToSign['copies']): Promise<void>
  parts(ticket: Ticket): Promise<StoredParts>
  /** Runs `check`, and then `finish`. */
  confirm(ticket: Ticket, claim?: Appearance | null): Promise<UploadedFile>
  /** Finds the upload's object, and checks that it is what was announced. */
  check(ticket: Ticket): Promise<ArrivedFile>
  /** Hands the file to the app. */
  finish(ticket: Ticket, file: ArrivedFile, claim?: Appearance | null): Promise<UploadedFile>
  abort(ticket: Ticket): Promise<void>
}

/**
 * Replaces some steps. `next` has the steps as they are without this feature and those that join after it.
 * `whole` has them with every feature, and is for a step that runs other steps.
 */
export type Feature = (next: UploadSteps, whole: UploadSteps) => Partial<UploadSteps>

export type UploadContext = Services & Caller

/** The steps for one caller. It lives for one call to the endpoint. */
export interface Pipeline extends UploadSteps {
  context: UploadContext
}
