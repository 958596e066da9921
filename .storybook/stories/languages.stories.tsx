import { LocaleProvider, Uploader } from '@bucketdrop/react'
import * as locales from '@bucketdrop/react/locales'
import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ComponentProps } from 'react'
import { describeProps, documented } from '../support/arg-types.ts'
import { withStage } from '../support/stage.tsx'

type Props = ComponentProps<typeof LocaleProvider>

const PROPS = describeProps([
  ['locale', 'Locale', false, 'One from `@bucketdrop/react/locales`, or your own.', 'en'],
  [
    'messages',
    'Partial<Messages>',
    { example: { dropFiles: 'Drop it here' } },
    'Replaces single strings, errors included.',
  ],
])

const meta: Meta<Props> = {
  title: 'LocaleProvider',
  tags: ['autodocs'],
  decorators: [withStage],
  parameters: documented(
    'locale-provider',
    'Sets the language of all components inside it. The toolbar tries each language on the other stories. The translations are model-written.',
  ),
  render: (args, { loaded }) => (
    <LocaleProvider {...args}>
      <Uploader signer={loaded.signer} />
    </LocaleProvider>
  ),
  argTypes: {
    locale: { ...PROPS.locale, control: 'select', options: Object.keys(locales), mapping: { ...locales } },
    messages: PROPS.messages,
  },
}
export default meta

export const Russian: StoryObj<Props> = { args: { locale: 'ru' as never } }
export const RightToLeft: StoryObj<Props> = { args: { locale: 'ar' as never } }
export const OwnWords: StoryObj<Props> = { args: { messages: { dropFiles: 'Drop your receipts here' } } }
