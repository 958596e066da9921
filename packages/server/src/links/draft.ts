// Turns what a user has asked for into what is kept about a new link.

import type { LinkSettings, RequestSettings } from '@bucketdrop/signing-client'
import type { FileInLink } from '../config/link-options.ts'
import type { Uses } from '../config/services.ts'
import { isAcceptList } from '../config/settings.ts'
import { badRequest } from '../protocol/errors.ts'
import { introFor } from './intro.ts'
import type { DownloadRecord, RequestRecord } from './link-record.ts'
import type { Links } from './links.ts'
import { hashPassword } from './password.ts'
import { applyLinkPolicy, type Settings } from './policy.ts'

type Draft<Record> = Omit<Record, 'version' | 'kind' | 'endpoint' | 'owner' | 'maker' | 'files'> & {
  /** Present if `links.allow` has changed the settings. */
  changed: Settings | undefined
}

export async function draftLink(
  links: Links,
  context: Uses<'options' | 'user'>,
  files: FileInLink[],
  asked: LinkSettings,
): Promise<Draft<DownloadRecord>> {
  const changed = await applyLinkPolicy(
    context,
    { kind: 'download', presigned: false, files },
    asked,
    links.maxExpiresIn,
  )
  const { expiresIn, password, maxDownloads } = changed ?? asked
  return {
    changed,
    expires: Date.now() + expiresIn * 1000,
    password: password === undefined ? undefined : await hashPassword(password),
    maxDownloads,
    ...(await introFor(links, context.user, changed ?? asked)),
  }
}

export async function draftRequest(
  links: Links,
  context: Uses<'options' | 'user'>,
  asked: RequestSettings,
): Promise<Draft<RequestRecord>> {
  if (asked.accept && !isAcceptList(asked.accept))
    throw badRequest("accept must list types or extensions, as in ['image/*', '.pdf'].")
  const changed = await applyLinkPolicy(
    context,
    { kind: 'request', presigned: false, files: [] },
    asked,
    links.maxExpiresIn,
  )
  const { expiresIn, maxFiles, maxSize, maxTotalSize, accept } = changed ?? asked
  const intro = await introFor(links, context.user, changed ?? asked)
  return {
    changed,
    expires: Date.now() + expiresIn * 1000,
    maxFiles,
    maxSize,
    maxTotalSize,
    accept,
    ...intro,
  }
}
