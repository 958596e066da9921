import { LocaleProvider, useText } from '@bucketdrop/react'
import { de } from '@bucketdrop/react/locales/de'

// Your own components can use the same strings and formats.
function Limit() {
  const { t, size } = useText()
  return `${t('chooseFiles')} (${size(5_000_000)})`
}

export const Anatomy = () => (
  <LocaleProvider locale={de}>
    <Limit />
  </LocaleProvider>
)
