import type { Json } from './json.ts'
import type { RequestSettings } from './managed-links.ts'
import type { UploadedFile } from './uploaded-file.ts'

/** The rules of the field that a phone sends files to. The route's own rules apply as well. */
export interface PhoneLinkSettings
  extends Pick<RequestSettings, 'accept' | 'maxFiles' | 'maxSize' | 'maxTotalSize'> {
  /** What the hooks get as each file's `meta`. */
  meta?: Record<string, Json>
  /** The field's `image`, `video` and `minSize` options, which the phone's page applies. */
  options?: Record<string, Json>
}

/** What a phone has sent so far. */
export interface PhoneLinkState {
  /** The files that have arrived, oldest first. */
  files: UploadedFile[]
  /** The files that are on their way. */
  unfinished: { name: string; size: number }[]
  /** False once the link has ended. */
  isOpen: boolean
}

/** `ifIdle` ends the link unless a file is on its way, and `now` cancels such files. */
export type PhoneLinkEnd = 'ifIdle' | 'now'

export type PhoneRequest =
  | ({ action: 'createPhoneLink' } & PhoneLinkSettings)
  | { action: 'checkPhoneLink'; id: string; end?: PhoneLinkEnd }

export interface PhoneAnswers {
  createPhoneLink: { id: string; url: string; expiresIn: number }
  checkPhoneLink: PhoneLinkState
}
