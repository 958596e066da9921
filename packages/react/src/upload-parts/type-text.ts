import type { BucketdropError } from '@bucketdrop/signing-client'
import { refusalTexts } from '../i18n/english-refusals.ts'
import { createText, type Text } from '../i18n/text.ts'

const FAMILIES = new Map<string, 'images' | 'videos' | 'audio'>([
  ['image/*', 'images'],
  ['video/*', 'videos'],
  ['audio/*', 'audio'],
])

/** As in "Images, PDF". */
export function typeNames({ t }: Text, accept: readonly string[]): string {
  const names = accept.map((pattern) => {
    const family = FAMILIES.get(pattern)
    return family ? t(family) : /(\w+)(\+\w+|\/\*)?$/.exec(pattern)?.[1]?.toUpperCase()
  })
  return [...new Set(names)].filter(Boolean).join(', ')
}

/**
 * Why a file was not uploaded. For a refused type, it adds what is accepted, or that the content does not
 * match. Only the error's English message has those details, which released endpoints send too.
 */
export function fileErrorText(text: Text, error: BucketdropError): string {
  const words = text.error(error)
  const own = text.locale?.messages
  // English must not be mixed into an app's own text for this code.
  if (error.code !== 'type_not_allowed' || (own?.[error.code] && !own.acceptedTypes)) return words
  const { t } = createText(text.locale, refusalTexts)
  const accept = /Choose one of: (.+)\.$/.exec(error.message)?.[1]
  // As in "The file's content is text/plain, and not application/pdf".
  if (/, and not /.test(error.message)) return t('wrongContent')
  return accept ? `${words} ${t('acceptedTypes', { types: typeNames(text, accept.split(/, */)) })}` : words
}
