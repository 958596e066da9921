import type { Meta, StoryObj } from '@storybook/react-vite'
import { documented } from '../support/arg-types.ts'
import { sampleFile, samplePhoto } from '../support/samples.ts'
import { withStage } from '../support/stage.tsx'
import { uploaderProps } from '../support/uploader-props.ts'
import { Chat, type ChatProps } from './examples/chat.tsx'

const samples = async (): Promise<File[]> => [
  await samplePhoto('Shop front.jpg', 200),
  sampleFile('Lease agreement, second draft.pdf', 3, 'application/pdf'),
  sampleFile('Budget.xlsx', 0.2),
]

const meta: Meta<ChatProps> = {
  title: 'Attachments',
  tags: ['autodocs'],
  argTypes: uploaderProps('uploader', 'dropTarget', 'maxSize', 'maxFiles', 'disabled', 'theme'),
  decorators: [withStage],
  parameters: {
    ...documented(
      'attachments',
      'The files of a message that is being written: `useAttachments` holds them and takes the limits, and `<Uploader variant="attachments">` shows them.',
    ),
    stage: { samples, note: 'Paste a file into the message, or drop one on the composer.' },
  },
  // The line that states the limits would otherwise follow them one render late.
  render: (args, { loaded }) => (
    <Chat key={`${args.maxSize} ${args.maxFiles}`} {...args} signer={loaded.signer} />
  ),
}
export default meta

export const MessageComposer: StoryObj = {}

export const WithThreeFiles: StoryObj = { parameters: { stage: { files: samples } } }
