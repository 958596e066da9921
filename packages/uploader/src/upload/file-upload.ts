import {
  type Appearance,
  BucketdropError,
  type Capabilities,
  type FileDescription,
  type UploadedFile,
} from '@bucketdrop/signing-client'
import { browserNoticesChanges, changeError, checkUnchanged, isChange } from '../files/file-changes.ts'
import { typeOf, typeToSend } from '../files/file-types.ts'
import { hashWhole } from '../files/read-file.ts'
import { isOnePart, type Session } from '../resume/session.ts'
import { unlessAborted } from '../unless-aborted.ts'
import { ChecksumRequiredError } from '../wire/bucket-errors.ts'
import { NO_ESTIMATE } from '../wire/speed-estimate.ts'
import { adopt, checkParts, type PartsStart, sendInParts } from './in-parts.ts'
import type { BeginResult, Job } from './job.ts'
import { partPreferences } from './part-preferences.ts'
import type { Attempt, Report, Services } from './services.ts'
import { type StartedCopies, startCopies } from './start-copies.ts'

const MAX_RESTARTS = 3

/** The uploader's checksum setting, and what earlier failures have revealed about its bucket. */
export interface UploadChoices {
  wantsChecksums(): boolean
  checksumsDemanded: boolean
  mergingFailed: boolean
}

type Opened = Omit<PartsStart, 'checksum'> & { bytes?: ArrayBuffer }

/** Uploads one prepared file, or resumes it, until the endpoint has confirmed it. */
export class FileUpload {
  readonly #job: Job
  readonly #services: Services
  readonly #choices: UploadChoices
  readonly #attempt: Attempt
  readonly #report: Report

  constructor(job: Job, services: Services, choices: UploadChoices, attempt: Attempt, report: Report) {
    this.#job = job
    this.#services = services
    this.#choices = choices
    this.#attempt = attempt
    this.#report = report
  }

  get #sendsChecksums(): boolean {
    return this.#choices.wantsChecksums() || this.#choices.checksumsDemanded
  }

  async run(capabilities: Capabilities): Promise<UploadedFile> {
    if (this.#job.hasChanged) throw changeError()
    for (let restarts = 0; ; restarts++) {
      let copies: StartedCopies | undefined
      try {
        const opened = await this.#open(capabilities)
        this.#report.reached('begin')
        copies = startCopies(this.#job.file, opened.session, capabilities, this.#services, this.#attempt)
        await (opened.session.partSize ? this.#sendInParts(opened, capabilities) : this.#sendWhole(opened))
        return await this.#confirm(opened.session, copies)
      } catch (error) {
        if (this.#attempt.signal.aborted || !(error instanceof BucketdropError)) throw error
        if (!this.#recover(error) || restarts === MAX_RESTARTS) throw error
        this.#report.update({ status: 'uploading', bytesUploaded: this.#job.session?.storedBytes ?? 0 })
      } finally {
        copies?.stop()
      }
    }
  }

  async #open(capabilities: Capabilities): Promise<Opened> {
    const job = this.#job
    const { checksum, mayWaiveChecksum, multipartThreshold = Number.POSITIVE_INFINITY } = capabilities
    if (job.session) return { session: job.session }
    const hasQuota = this.#services.hasQuota()
    // Wait for pending aborts, since this file may need the quota that they free.
    if (hasQuota) await unlessAborted(this.#services.aborts.settled, this.#attempt.signal)
    if (job.file.size > multipartThreshold) {
      const isNew = job.beginning || (hasQuota && isOnePart(job.file, capabilities))
      const stored = isNew ? undefined : await adopt(job, this.#services, this.#attempt)
      this.#attempt.signal.throwIfAborted()
      if (job.session) return { session: job.session, stored }
      if (job.beginning) return this.#begin(capabilities, {})
      const preferences = partPreferences(job.file, capabilities, this.#services.sender, {
        mayMerge: !this.#choices.mergingFailed,
        hashesFirst: this.#sendsChecksums,
      })
      return this.#begin(capabilities, { parts: await unlessAborted(preferences, this.#attempt.signal) })
    }
    const sendsHash = checksum && (this.#sendsChecksums || (checksum === 'required' && !mayWaiveChecksum))
    if (!sendsHash && browserNoticesChanges()) return this.#begin(capabilities, {})
    // Even if the hash is not sent, it is used after the upload to detect a changed file.
    const { md5, bytes } = await unlessAborted(hashWhole(job.file), this.#attempt.signal)
    // A ticket that was requested before a pause is signed for the first hash.
    job.md5 ??= md5
    if (job.md5 !== md5) throw changeError()
    return { ...(await this.#begin(capabilities, { md5: sendsHash ? md5 : undefined })), bytes }
  }

  async #begin(
    { accept, mayWaiveChecksum }: Capabilities,
    extras: Pick<FileDescription, 'md5' | 'parts'>,
  ): Promise<Opened> {
    const job = this.#job
    const { file, path, meta } = job
    const { retry, signal } = this.#attempt
    const ask = async (): Promise<BeginResult> => ({
      ...(await this.#services.calls.begin.add({
        file,
        name: file.name,
        size: file.size,
        type: typeToSend(file, accept),
        path,
        meta,
        ...extras,
      })),
      firstHashes: (extras.parts?.even ?? extras.parts)?.first?.map(({ md5 }) => md5),
    })
    const begun = await retry(signal, () => {
      job.beginning ??= ask().catch((error) => {
        job.beginning = undefined
        const isWaiverRefused =
          mayWaiveChecksum && error.code === 'bad_request' && !extras.md5 && !extras.parts
        throw isWaiverRefused && !this.#choices.wantsChecksums() ? new ChecksumRequiredError() : error
      })
      this.#report.reached('begin')
      return job.beginning
    })
    signal.throwIfAborted()
    job.beginning = undefined

    const { ticket, askedAt } = begun
    const session: Session = { ticket, hashes: [], counts: {}, storedBytes: 0 }
    job.session = session
    if ('request' in begun) {
      // Not every store checks a form's Content-MD5 field.
      session.pinnedByChecksum = Boolean(extras.md5) && !begun.request.fields
      return { session, signed: [begun] }
    }
    const { partSize, runs, requests = [] } = begun
    Object.assign(session, { partSize, runs, hashes: begun.firstHashes?.slice(0, requests.length) ?? [] })
    return { session, stored: { parts: [] }, signed: requests.map((request) => ({ request, askedAt })) }
  }

  #sendInParts(opened: Opened, { resendsParts }: Capabilities): Promise<void> {
    const start = { ...opened, checksum: this.#sendsChecksums, mayResend: resendsParts }
    return sendInParts(this.#job, start, this.#services, this.#attempt, this.#report)
  }

  #sendWhole({ session: { ticket }, signed, bytes }: Opened): Promise<void> {
    const { file, md5 } = this.#job
    const { calls, sender } = this.#services
    this.#report.startAt(0)
    return sender.send(
      {
        kind: 'whole',
        file,
        range: { start: 0, end: file.size, md5 },
        // Firefox would send all of a file that has grown, past the request's Content-Length.
        body: browserNoticesChanges() ? file : file.slice(0, file.size, file.type),
        bytes,
        type: typeOf(file),
        signed: signed?.[0],
        sign: () => calls.sign.add({ ticket }, true),
        onHiddenStart: this.#report.hiddenStart,
        onProgress: this.#report.progress,
      },
      this.#attempt.retry,
      this.#attempt.signal,
    )
  }

  async #confirm(session: Session, copies?: StartedCopies): Promise<UploadedFile> {
    const { file, md5 } = this.#job
    const { retry, signal } = this.#attempt
    // Wait for the copies before the file counts as sent. It can then still be paused, and new files do not
    // outrun the copies.
    if (copies) this.#report.update(NO_ESTIMATE)
    const appearance = copies && (await unlessAborted(copies.finish(), signal))
    this.#report.update({ status: 'finishing', bytesUploaded: file.size, ...NO_ESTIMATE })
    if (session.partSize) await unlessAborted(checkParts(file, session, signal), signal)
    else if (!session.pinnedByChecksum)
      await unlessAborted(checkUnchanged(file, [{ start: 0, end: file.size, md5 }], signal), signal)
    const result = await retry(signal, () => {
      const confirming = this.#askToConfirm(session.ticket, appearance)
      this.#report.reached('sent')
      return confirming
    })
    this.#close()
    return result
  }

  /** If the signer rejects the appearance, the file is confirmed without it. */
  #askToConfirm(ticket: string, appearance?: Appearance): Promise<UploadedFile> {
    return this.#services.calls.confirm.add({ ticket, appearance }).catch((error) => {
      if (appearance && ['bad_request', 'request_too_large'].includes(error?.code))
        return this.#askToConfirm(ticket)
      throw error
    })
  }

  #close(): void {
    if (this.#job.session) this.#services.interrupted.forget(this.#job.session)
    this.#job.session = undefined
  }

  /** Drops a ticket that can no longer be used, and frees any quota that it reserves. */
  #dropTicket(): void {
    const { session } = this.#job
    // A released session may belong to another tab by now.
    if (session && this.#services.hasQuota() && (session.claim || !session.recordId))
      this.#services.aborts.add(session.ticket)
    this.#close()
  }

  /** Discards the state that the error has invalidated. Returns whether trying again can help. */
  #recover(error: BucketdropError): boolean {
    const { code } = error
    const { session } = this.#job
    if (isChange(error)) {
      // The sent parts may come from two versions of the file, so leave nothing for a retry or a reload to
      // complete.
      this.#job.hasChanged = true
      if (session) this.#services.aborts.add(session.ticket)
      this.#close()
    }
    if (error instanceof ChecksumRequiredError && !this.#choices.wantsChecksums()) {
      this.#choices.checksumsDemanded = true
      // A single-request upload's checksum is signed into its ticket, so it needs a new ticket.
      if (!session?.partSize) this.#dropTicket()
      return true
    }
    // All parts were sent and the upload was then lost, so the store must have refused parts of different sizes.
    if (code === 'upload_gone' && session?.runs && session.storedBytes === this.#job.file.size)
      this.#choices.mergingFailed = true
    if (['upload_gone', 'invalid_ticket', 'size_mismatch', 'key_taken'].includes(code)) this.#dropTicket()
    return (
      code === 'upload_gone' ||
      code === 'upload_incomplete' ||
      (code === 'checksum_mismatch' && !error.retryable)
    )
  }
}
