import type { UploadedFile } from '@bucketdrop/signing-client'
import type { Uploader, UploadItem } from '@bucketdrop/uploader'
import { type QueueState, queueStateOf } from './queue-state.ts'

type Files = readonly UploadedFile[]

/**
 * A form library or store may take a while to pass a change back as `files`. After this long, the change
 * counts as rejected.
 */
const CONTROLLED_UPDATE_MS = 1000

// By content, since form libraries copy their values. It must not throw on a malformed list, which gets rows that say so.
const signatureOf = (files: Files): string =>
  JSON.stringify(Array.isArray(files) && files.map((file) => [file?.key, file?.receipt, file?.name]))

/** Keeps an uploader's finished files in sync with the `files` prop, and detects which changes the user made. */
export class FilesPropSync {
  /** The latest value. Once there has been one, undefined means none, as it does after a form library's reset. */
  #value: Files | undefined
  #signature: string | undefined
  /** The finished files as the app last knew them. */
  #known: Files
  /** The changes that were reported to the app and have not come back as `files` yet, oldest first. */
  #pendingReports: string[] = []
  #timer: ReturnType<typeof setTimeout> | undefined
  /** The ids of uploads that finished while the queue was not shown. Undefined until it is shown. */
  #missed: Set<string> | undefined
  /** The queue is shown again with different `files` than before, so its record may still be loading. */
  #mayBeLoading = false
  /** The missed uploads are about to be reported, and other changes wait for that. */
  #isWaiting = false
  #waitTimer: ReturnType<typeof setTimeout> | undefined
  #report: ((missed: UploadItem[]) => void) | undefined
  readonly #uploader: Uploader
  readonly #state: QueueState

  constructor(uploader: Uploader) {
    this.#uploader = uploader
    this.#state = queueStateOf(uploader)
    this.#known = uploader.getSnapshot().uploaded
  }

  /** Applies a change that came from the app. Like setting an input's value, it is not reported back. */
  fromApp(change: () => void): void {
    const wasKnown = this.#known === this.#uploader.getSnapshot().uploaded
    change()
    if (wasKnown) this.#known = this.#uploader.getSnapshot().uploaded
  }

  follow(files: Files | null | undefined): void {
    const isFirst = !this.#missed
    this.#missed ??= this.#findMissed(files)
    if (!files && !this.#value) return
    this.#value = files ?? []
    const signature = signatureOf(this.#value)
    if (signature === this.#signature) return
    this.#signature = signature
    this.#state.signature = signature
    const accepted = this.#uploadsIn(this.#value)
    for (const { id } of accepted) this.#state.accepted.add(id)
    const reportIndex = this.#pendingReports.indexOf(signature)
    // This is one of our own reports coming back. The list may have changed since, so do not revert it.
    if (reportIndex >= 0 && this.#timer) {
      this.#pendingReports.splice(0, reportIndex + 1)
      return
    }
    for (const { id } of accepted) this.#missed.delete(id)
    if (!isFirst) this.#mayBeLoading = false
    this.#apply()
    this.#reportMissedSoon()
  }

  /** The finished files, if the user has changed them since the last call. */
  takeChange(hasListener: boolean): UploadedFile[] | undefined {
    const { uploaded } = this.#uploader.getSnapshot()
    if (uploaded === this.#known || this.#isWaiting) return undefined
    this.#known = uploaded
    this.#missed?.clear()
    if (hasListener) for (const { id } of this.#uploads()) this.#state.reported.add(id)
    this.#pendingReports = [...this.#pendingReports.slice(-99), signatureOf(uploaded)]
    if (!Array.isArray(this.#value)) return [...uploaded]
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => {
      if (!this.#pendingReports.length) return
      this.#missed?.clear()
      this.#apply()
    }, CONTROLLED_UPDATE_MS)
    // The app gets its own objects back, with whatever it has added to them.
    const own = new Map(this.#value.map((file) => [file?.key, file]))
    return uploaded.map((file) => {
      const given = own.get(file.key) ?? file
      return given.status === 'processing' ? { ...given, ...file } : given
    })
  }

  /** `report` is called with the uploads that the app has missed, and should then take the change. */
  start(report: (missed: UploadItem[]) => void): void {
    this.#report = report
    // These finished while the component was hidden.
    for (const { id, result } of this.#uploads())
      if (!this.#known.includes(result as UploadedFile)) this.#missed?.add(id)
    this.#reportMissedSoon()
  }

  stop(): void {
    this.#report = undefined
    clearTimeout(this.#timer)
    clearTimeout(this.#waitTimer)
  }

  #uploads(): UploadItem[] {
    return this.#uploader.getSnapshot().files.filter(({ file, result }) => file && result)
  }

  #uploadsIn(files: Files): UploadItem[] {
    const keys = new Set(Array.isArray(files) ? files.map((file) => file?.key) : [])
    return this.#uploads().filter(({ result }) => keys.has(result?.key))
  }

  #findMissed(files: Files | null | undefined): Set<string> {
    const { accepted, reported, signature } = this.#state
    this.#mayBeLoading = signature !== undefined && (!files || signatureOf(files) !== signature)
    const isMissed = (id: string): boolean => !accepted.has(id) && (Boolean(files) || !reported.has(id))
    return new Set(this.#uploads().flatMap(({ id }) => (isMissed(id) ? id : [])))
  }

  /**
   * Deferred, because an app may load the record into its form from an effect, which would overwrite the
   * report.
   */
  #reportMissedSoon(): void {
    clearTimeout(this.#waitTimer)
    this.#isWaiting ||= Boolean(this.#missed?.size)
    if (!this.#isWaiting || !this.#report) return
    const report = (): void => {
      const missed = this.#uploads().filter(({ id }) => this.#missed?.has(id))
      this.#isWaiting = false
      if (missed.length) this.#known = []
      this.#report?.(missed)
      // The record may yet arrive without them.
      if (this.#mayBeLoading) this.#missed = new Set(missed.map(({ id }) => id))
    }
    this.#waitTimer = setTimeout(report, this.#mayBeLoading ? CONTROLLED_UPDATE_MS : 0)
  }

  #apply(): void {
    const known = new Set(this.#known)
    this.#pendingReports = []
    // The app does not know about a file that has just finished, so it cannot have meant to remove it.
    const isNew = ({ id, result }: UploadItem): boolean =>
      Boolean(result && (!known.has(result) || this.#missed?.has(id)))
    this.fromApp(() => this.#uploader.setFiles(this.#value ?? [], isNew))
  }
}
