import type { UploadedFile } from '@bucketdrop/signing-client'
import type { Uploader, UploadItem } from '@bucketdrop/uploader'
import { queueStateOf } from './queue-state.ts'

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
export interface FilesPropSync {
  /** Applies a change that came from the app. Like setting an input's value, it is not reported back. */
  fromApp(change: () => void): void
  /** Call this with the prop of each render. */
  follow(files: Files | null | undefined): void
  /** The finished files, if the user has changed them since the last call. */
  takeChange(hasListener: boolean): UploadedFile[] | undefined
  /** `report` is called with the uploads that the app has missed, and should then take the change. */
  start(report: (missed: UploadItem[]) => void): void
  stop(): void
}

/** The uploads that finished while the queue was not shown. */
interface Missed {
  ids: Set<string>
  /** The queue is shown again with different `files` than before, so its record may still be loading. */
  mayBeLoading: boolean
  /** They are about to be reported, and other changes wait for that. */
  isDue?: boolean
}

/** The finished files that did not come from the app. Some have no `file`, such as those of an earlier visit. */
const uploadsOf = (uploader: Uploader): UploadItem[] =>
  uploader.getSnapshot().files.filter(({ id, result }) => result && !id.startsWith('stored-'))

function findMissed(uploader: Uploader, files: Files | null | undefined): Missed {
  const { accepted, reported, signature } = queueStateOf(uploader)
  const isMissed = (id: string): boolean => !accepted.has(id) && (Boolean(files) || !reported.has(id))
  return {
    ids: new Set(uploadsOf(uploader).flatMap(({ id }) => (isMissed(id) ? id : []))),
    mayBeLoading: signature !== undefined && (!files || signatureOf(files) !== signature),
  }
}

export function syncFilesProp(uploader: Uploader): FilesPropSync {
  const state = queueStateOf(uploader)
  const finished = (): Files => uploader.getSnapshot().uploaded
  /** The latest value. Once there has been one, undefined means none, as it does after a form library's reset. */
  let prop: { files: Files; signature: string } | undefined
  /** The finished files as the app last knew them. */
  let known = finished()
  /** The signatures of the changes that were reported and have not come back as `files` yet, oldest first. */
  let pending: string[] = []
  /** Set by the first `follow`, which comes before every other call that uses it. */
  let missed: Missed
  let report: ((missed: UploadItem[]) => void) | undefined
  /** Waits to report the missed uploads, or else for the app's answer to a report. */
  let timer: ReturnType<typeof setTimeout> | undefined

  function fromApp(change: () => void): void {
    const wasKnown = known === finished()
    change()
    if (wasKnown) known = finished()
  }

  function applyProp(): void {
    const seen = new Set(known)
    pending = []
    // The app does not know about a file that has just finished, so it cannot have meant to remove it.
    const isNew = ({ id, result }: UploadItem): boolean =>
      Boolean(result && (!seen.has(result) || missed.ids.has(id)))
    fromApp(() => uploader.setFiles(prop?.files ?? [], isNew))
  }

  function revertIfUnanswered(): void {
    if (!pending.length) return
    missed.ids.clear()
    applyProp()
  }

  function reportMissed(): void {
    const items = uploadsOf(uploader).filter(({ id }) => missed.ids.has(id))
    missed.isDue = false
    if (items.length) known = []
    report?.(items)
    // The record may yet arrive without them.
    if (missed.mayBeLoading) missed.ids = new Set(items.map(({ id }) => id))
  }

  /** Deferred, because an app may load the record into its form from an effect, which would overwrite the report. */
  function reportMissedSoon(): void {
    clearTimeout(timer)
    missed.isDue ||= missed.ids.size > 0
    if (missed.isDue && report)
      timer = setTimeout(reportMissed, missed.mayBeLoading ? CONTROLLED_UPDATE_MS : 0)
  }

  return {
    fromApp,
    follow(given) {
      const isFirst = !missed
      missed ??= findMissed(uploader, given)
      if (!given && !prop) return
      const files = given ?? []
      const signature = signatureOf(files)
      const isSame = signature === prop?.signature
      prop = { files, signature }
      if (isSame) return
      state.signature = signature
      const keys = new Set(Array.isArray(files) ? files.map((file) => file?.key) : [])
      const accepted = uploadsOf(uploader).filter(({ result }) => keys.has(result?.key))
      for (const { id } of accepted) state.accepted.add(id)
      // One of our own reports may be coming back. The list may have changed since, so do not revert it.
      if (pending.splice(0, pending.indexOf(signature) + 1).length) return
      for (const { id } of accepted) missed.ids.delete(id)
      missed.mayBeLoading &&= isFirst
      applyProp()
      reportMissedSoon()
    },
    takeChange(hasListener) {
      if (known === finished() || missed.isDue) return undefined
      known = finished()
      missed.ids.clear()
      if (hasListener) for (const { id } of uploadsOf(uploader)) state.reported.add(id)
      if (!Array.isArray(prop?.files)) return [...known]
      pending = [...pending.slice(-99), signatureOf(known)]
      clearTimeout(timer)
      timer = setTimeout(revertIfUnanswered, CONTROLLED_UPDATE_MS)
      // The app gets its own objects back, with whatever it has added to them.
      const own = new Map(prop.files.map((file) => [file?.key, file]))
      return known.map((file) => {
        const given = own.get(file.key) ?? file
        return given.status === 'processing' ? { ...given, ...file } : given
      })
    },
    start(onMissed) {
      report = onMissed
      // These finished while the component was hidden.
      for (const { id, result } of uploadsOf(uploader))
        if (!known.includes(result as UploadedFile)) missed.ids.add(id)
      reportMissedSoon()
    },
    stop() {
      report = undefined
      clearTimeout(timer)
    },
  }
}
