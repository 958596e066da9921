import type { Meta, StoryObj } from '@storybook/react-vite'
import { showcaseFiles } from '../support/samples.ts'
import { withStage } from '../support/stage.tsx'
import { Showcase } from './examples/showcase.tsx'
import { Playground } from './playground/playground.tsx'

const meta: Meta = {
  title: 'Theme playground',
  decorators: [withStage],
  parameters: { stage: { files: showcaseFiles } },
}
export default meta

export const ThemePlayground: StoryObj = {
  name: 'Theme playground',
  decorators: [
    (Story, { globals }) => (
      <Playground scheme={globals.theme}>
        <Story />
      </Playground>
    ),
  ],
  render: (_, { loaded }) => <Showcase signer={loaded.signer} />,
}
