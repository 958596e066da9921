import type { ImageOptions } from '@bucketdrop/react'
import { createTheme, ThemeProvider } from '@mui/material'
import type { Decorator, Meta, StoryObj } from '@storybook/react-vite'
import { FileGallery } from '../shadcn/file-gallery.tsx'
import { mixedFiles, photos } from '../support/samples.ts'
import { withStage } from '../support/stage.tsx'
import { ShadcnApp } from './hosts/shadcn-app.tsx'
import { MuiUploader } from './mui-uploader.tsx'
import { ShadcnItem } from './shadcn-item.tsx'
import { TerminalUploader } from './terminal-uploader.tsx'

const meta: Meta = {
  title: 'Restyles',
  decorators: [withStage],
  parameters: { stage: { files: mixedFiles }, stylesheets: [] },
}
export default meta

const inShadcn: Decorator = (Story, { globals }) => (
  <ShadcnApp scheme={globals.theme}>
    <p className="note">
      To add these to a shadcn app as its own source:{' '}
      <code>npx shadcn add {new URL('r/uploader.json', location.href).href}</code>
    </p>
    <Story />
  </ShadcnApp>
)

export const Tailwind: StoryObj = {
  name: 'Tailwind, as a shadcn item',
  parameters: { ownPage: true },
  decorators: [inShadcn],
  render: (_, { loaded }) => <ShadcnItem signer={loaded.signer} />,
}
export const TailwindGallery: StoryObj = {
  name: 'Tailwind gallery',
  parameters: { ownPage: true, stage: { files: photos } },
  decorators: [inShadcn],
  render: (_, { loaded }) => <FileGallery signer={loaded.signer} maxFiles={9} />,
}
export const Terminal: StoryObj = { render: (_, { loaded }) => <TerminalUploader signer={loaded.signer} /> }

const muiStory = (image: ImageOptions, note: string): StoryObj => ({
  parameters: { stage: { note } },
  decorators: [
    (Story, { globals }) => (
      <ThemeProvider theme={createTheme({ palette: { mode: globals.theme } })}>
        <Story />
      </ThemeProvider>
    ),
  ],
  render: (_, { loaded }) => <MuiUploader signer={loaded.signer} image={image} />,
})

export const Mui: StoryObj = {
  ...muiStory({ maxWidth: 2048 }, 'The Code panel has its whole source.'),
  name: 'MUI',
}
export const MuiWithCropping: StoryObj = {
  ...muiStory({ crop: true }, 'Each picture is cropped in an MUI Dialog.'),
  name: 'MUI with cropping',
}
