// Each change of secret is stored in the bucket as an empty record: `owner1/<new mark>/<old mark>`.

import { sharedResult } from '@bucketdrop/presign/internal'
import type { Settings } from '../config/settings.ts'
import { ownerMark } from '../objects/upload-id.ts'
import type { Feature } from '../upload/steps.ts'
import type { Uses } from './services.ts'

// The digit is the format's version.
export const OWNERS_FOLDER = 'owner1/'

type Owner = Uses<'bucketRecords' | 'options' | 'settings' | 'report'>

/** The mark of new uploads comes first. */
export const marksOf = ({ options, settings }: Uses<'options' | 'settings'>): string[] =>
  settings.secrets.map((secret) => ownerMark(secret, options.name))

/**
 * Records a change of secret, so that sweeps still recognise old files after the old secret is removed. It
 * never rejects.
 */
export async function recordRotation(services: Owner): Promise<void> {
  if (services.settings.secrets.length === 1) return
  const [current, ...older] = marksOf(services)
  try {
    for (const mark of older)
      await services.bucketRecords('sweep').create(`${OWNERS_FOLDER}${current}/${mark}`, '')
  } catch (cause) {
    services.report(
      new Error(
        'Could not note the new secret for sweeps. Allow the access keys to write to .bucketdrop/sweep/.',
        {
          cause,
        },
      ),
    )
  }
}

const progress = new WeakMap<Settings, { isDone: boolean; share: ReturnType<typeof sharedResult<void>> }>()

/** Records a change of secret at an endpoint's first confirm. The process that sweeps may never get the old secret. */
export const recordingSecretChange =
  (context: Owner): Feature =>
  (next) => ({
    async confirm(ticket, claim) {
      const own = progress.get(context.settings) ?? { isDone: false, share: sharedResult<void>() }
      progress.set(context.settings, own)
      if (!own.isDone) await own.share(() => recordRotation(context))
      own.isDone = true
      return next.confirm(ticket, claim)
    },
  })
