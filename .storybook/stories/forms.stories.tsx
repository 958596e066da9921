import { Uploader } from '@bucketdrop/react'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { samplePhoto } from '../support/samples.ts'
import { withStage } from '../support/stage.tsx'
import { stocked } from '../support/stock.ts'
import { NativeForm } from './examples/native-form.tsx'
import { ClaimForm } from './hook-form.tsx'

const meta: Meta = { title: 'Forms', decorators: [withStage] }
export default meta

export const Native: StoryObj = {
  render: (_, { loaded }) => (
    <NativeForm>
      <Uploader signer={loaded.signer} name="files" required />
    </NativeForm>
  ),
}

export const StoredEarlier: StoryObj = {
  parameters: { stage: { samples: async () => [await samplePhoto('Dusk.jpg', 325)] }, hidesOwnFiles: true },
  loaders: stocked(async () => [await samplePhoto('Fjord.jpg', 205)]),
  render: (_, { loaded }) => (
    <NativeForm>
      <Uploader signer={loaded.signer} variant="avatar" name="files" defaultFiles={loaded.files} />
    </NativeForm>
  ),
}

export const ReactHookForm: StoryObj = { render: (_, { loaded }) => <ClaimForm signer={loaded.signer} /> }
