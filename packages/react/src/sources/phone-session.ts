import type { BucketdropError, Signer, UploadedFile } from '@bucketdrop/signing-client'
import type { PhoneLinkEnd, PhoneLinkSettings, PhoneLinkState } from '@bucketdrop/signing-client/internal'

const CHECK_EVERY_MS = 1500

export interface PhoneView extends PhoneLinkState {
  /** The address for the phone to open. Undefined until the link has been made. */
  url?: string
  /** Why the last call failed. */
  error?: BucketdropError
}

export const BEFORE_LINK: PhoneView = { files: [], unfinished: [], isOpen: true }

export interface PhoneSession {
  /** Resolves to whether the link has ended with nothing on its way. It never rejects. */
  end(how: PhoneLinkEnd): Promise<boolean>
}

/** Makes a phone link, and watches it until it has ended. `onFile` is called once for each file. */
export function startPhoneSession(
  signer: Required<Signer>,
  settings: Promise<PhoneLinkSettings>,
  onFile: (file: UploadedFile) => void,
  onChange: (view: PhoneView) => void,
): PhoneSession {
  const seen = new Set<string>()
  let view = BEFORE_LINK
  let id: string | undefined
  let isLeft = false
  let latest = 0
  let timer: ReturnType<typeof setTimeout> | undefined
  const isOver = (): boolean => !view.isOpen && !view.unfinished.length

  function show(change: Partial<PhoneView>): void {
    view = { ...view, error: undefined, ...change }
    onChange(view)
  }

  async function check(end?: PhoneLinkEnd): Promise<void> {
    if (!id || isOver()) return
    clearTimeout(timer)
    const turn = ++latest
    try {
      const state = await signer.phoneLink({ action: 'checkPhoneLink', id, ...(end && { end }) })
      for (const file of state.files) {
        if (!seen.has(file.receipt)) onFile(file)
        seen.add(file.receipt)
      }
      // An earlier answer may come late.
      if (turn === latest || !state.isOpen) show(state)
    } catch (cause) {
      const error = cause as BucketdropError
      if (turn === latest) show(error.code === 'not_found' ? { isOpen: false, unfinished: [] } : { error })
    }
    if (turn === latest && !isLeft) timer = setTimeout(check, CHECK_EVERY_MS)
  }

  settings
    .then((given) => signer.phoneLink({ action: 'createPhoneLink', ...given }))
    .then(
      (link) => {
        id = link.id
        if (isLeft) return check('now')
        show({ url: link.url })
        timer = setTimeout(check, CHECK_EVERY_MS)
      },
      (error) => show({ error, isOpen: false }),
    )

  return {
    async end(how) {
      isLeft ||= how === 'now'
      await check(how)
      return !id || isOver()
    },
  }
}
