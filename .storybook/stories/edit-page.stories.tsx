import type { Meta, StoryObj } from '@storybook/react-vite'
import { photos } from '../support/samples.ts'
import { withStage } from '../support/stage.tsx'
import { stocked } from '../support/stock.ts'
import { Pictures } from './examples/pictures.tsx'

const meta: Meta = {
  title: 'Edit pages',
  decorators: [withStage],
  parameters: {
    stage: { samples: photos, note: 'Drag a handle, or focus it and use the arrow keys.' },
    hidesOwnFiles: true,
  },
  loaders: stocked(async () => (await photos()).slice(0, 4)),
}
export default meta

export const ReorderAGrid: StoryObj = {
  render: (_, { loaded }) => <Pictures signer={loaded.signer} saved={loaded.files} variant="grid" />,
}

export const ReorderAList: StoryObj = {
  render: (_, { loaded }) => <Pictures signer={loaded.signer} saved={loaded.files} />,
}
