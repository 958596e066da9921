import { Uploader, type UploaderProps } from '@bucketdrop/react'
import type { Meta, StoryObj } from '@storybook/react-vite'
import type { BackendSettings } from './backend.ts'
import { type StageSettings, withStage } from './stage.tsx'

export type UploaderArgs = Partial<Extract<UploaderProps, { uploader?: undefined }>>
export type UploaderStory = StoryObj<UploaderArgs>

export const uploaderMeta: Meta<UploaderArgs> = {
  decorators: [withStage],
  render: (args, { loaded }) => <Uploader {...args} signer={loaded.signer} />,
}

export const story = (
  args: UploaderArgs,
  stage: StageSettings = {},
  backend: BackendSettings = {},
): UploaderStory => ({ args, parameters: { stage, backend } })
