import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ComponentType, useState } from 'react'
import { showcaseFiles } from '../support/samples.ts'
import { withStage } from '../support/stage.tsx'
import { Showcase } from './examples/showcase.tsx'
import type { HostProps } from './hosts/host-page.tsx'

const meta: Meta = {
  title: 'Design systems',
  decorators: [withStage],
  parameters: { stage: { files: showcaseFiles }, ownPage: true },
  render: (_, { loaded }) => <Showcase signer={loaded.signer} />,
}
export default meta

/** Each host is fetched by its own story, since they are large. */
const inHost = (theme: string, load: () => Promise<{ default: ComponentType<HostProps> }>): StoryObj => ({
  loaders: [async () => ({ Host: (await load()).default })],
  parameters: { stylesheets: ['@bucketdrop/react/styles.css', `@bucketdrop/react/themes/${theme}.css`] },
  decorators: [
    (Story, { loaded: { Host }, globals }) => {
      const [isSaved, setSaved] = useState(false)
      return (
        <Host scheme={globals.theme} onSave={() => setSaved(!isSaved)}>
          {isSaved && <output>That button is the design system’s own, to compare ours with.</output>}
          <Story />
        </Host>
      )
    },
  ],
})

export const Shadcn: StoryObj = { ...inHost('shadcn', () => import('./hosts/shadcn.tsx')), name: 'shadcn/ui' }
export const Mui: StoryObj = { ...inHost('mui', () => import('./hosts/mui.tsx')), name: 'MUI' }
export const Mantine: StoryObj = inHost('mantine', () => import('./hosts/mantine.tsx'))
export const Antd: StoryObj = { ...inHost('antd', () => import('./hosts/antd.tsx')), name: 'Ant Design' }
export const Bootstrap: StoryObj = inHost('bootstrap', () => import('./hosts/bootstrap.tsx'))
