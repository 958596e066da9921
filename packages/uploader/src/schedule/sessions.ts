import { loadChunk } from '@bucketdrop/signing-client/internal'
import type { Keeper } from '../keep/keeper.ts'
import { InterruptedUploads } from '../resume/interrupted.ts'
import { isOnePart } from '../resume/session.ts'
import type { Job } from '../upload/job.ts'
import { Aborts } from '../wire/aborts.ts'
import type { EngineContext } from './engine-context.ts'
import { recordIdOf } from './interrupted-id.ts'
import { interruptedRows } from './interrupted-rows.ts'
import { createQuotaRefresher } from './quota-refresher.ts'

/** Lists, releases and aborts the uploads that the signer has started. */
export class Sessions {
  readonly interrupted: InterruptedUploads
  readonly aborts: Aborts
  readonly refreshQuota: () => void
  readonly #context: EngineContext
  #keeper: Keeper | undefined

  constructor(context: EngineContext) {
    const { options, rows, signerInfo } = context
    this.refreshQuota = createQuotaRefresher(() => options().signer, signerInfo, rows)
    this.#context = context
    this.aborts = new Aborts(options, this.refreshQuota)
    this.interrupted = new InterruptedUploads(
      interruptedRows(context),
      () => options().resumable !== false && options().checksum !== false,
      (record) => {
        if (this.#keeper?.lists(record.id)) return true
        const isUseless = signerInfo.hasQuota && isOnePart(record, record)
        if (isUseless) this.discardRecord(record.id)
        return isUseless
      },
    )
    this.listInterrupted()
  }

  listInterrupted(): void {
    this.interrupted.list(this.#context.signerInfo.known?.scope)
    // A failure to load must not fail an upload. The signer's next answer tries again.
    if (this.#context.options().resumable === 'keep-files') this.#keepFiles().catch(() => {})
  }

  async #keepFiles(): Promise<void> {
    const { list, options, signerInfo } = this.#context
    const { Keeper } = await loadChunk(() => import('../keep/keeper.ts'), 'Keeper')
    this.#keeper ??= new Keeper({ list, options, discardRecord: (id) => this.discardRecord(id) })
    list.keeper = this.#keeper
    if (signerInfo.known) this.#keeper.setUser(signerInfo.known)
  }

  discard(job: Job): void {
    const { beginning, session } = job
    // A released session may belong to another tab by now.
    if (session && (session.claim || !session.recordId)) this.aborts.add(session.ticket)
    else if (session?.recordId) this.discardRecord(session.recordId)
    if (beginning) this.aborts.add(beginning.then(({ ticket }) => ticket))
    if (session) this.interrupted.forget(session)
    job.beginning = job.session = undefined
  }

  /** Gives up the interrupted upload that this row shows. */
  discardRow(id: string): void {
    this.discardRecord(recordIdOf(id))
  }

  discardRecord(recordId: string): void {
    this.aborts.add(this.interrupted.discard(recordId))
  }

  /** Returns true if the file must be discarded, because it cannot be resumed and still uses quota. */
  release({ beginning, session, file }: Job, isConfirming: boolean): boolean {
    const canResume = session?.recordId && session.storedBytes && !isOnePart(file, session)
    if (this.#context.signerInfo.hasQuota && (session || beginning) && !canResume) {
      if (!isConfirming) return true
      // Otherwise the next uploader would abort it while the signer is confirming it.
      if (session) this.interrupted.forget(session)
    } else if (session) this.interrupted.release(session)
    return false
  }
}
