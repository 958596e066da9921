import type { Meta } from '@storybook/react-vite'
import type { CSSProperties } from 'react'
import { documented } from '../support/arg-types.ts'
import { photos, samplePhoto } from '../support/samples.ts'
import { uploaderProps } from '../support/uploader-props.ts'
import { story, type UploaderArgs, type UploaderStory, uploaderMeta } from '../support/uploader-story.tsx'
import { UploadAndShare as Page } from './examples/upload-and-share.tsx'

const meta: Meta<UploaderArgs> = {
  ...uploaderMeta,
  title: 'Uploader',
  tags: ['autodocs'],
  parameters: {
    ...documented(
      'uploader',
      'Takes files by drop, click, keyboard or paste, and uploads them straight to the bucket.',
    ),
    backend: { allowDelete: true },
  },
  argTypes: uploaderProps(),
}
export default meta

export const Dropzone: UploaderStory = story({})
export const UploadAndShare: UploaderStory = {
  parameters: {
    stage: { files: async () => [await samplePhoto('Fjord.jpg', 205)] },
    backend: { uploads: { links: true } },
    controls: { disable: true },
  },
  render: (_, { loaded }) => <Page signer={loaded.signer} />,
}
export const CompactButton: UploaderStory = story({ variant: 'button' })
export const Avatar: UploaderStory = story(
  { variant: 'avatar', maxSize: 5 * 1024 ** 2 },
  { samples: async () => [await samplePhoto('Me.jpg', 325)] },
  { bytesPerSecond: 40_000 },
)
export const ImageGrid: UploaderStory = story(
  { variant: 'grid' },
  { files: photos },
  { bytesPerSecond: 150_000 },
)
export const Folders: UploaderStory = story({ folders: true })
export const WithLimits: UploaderStory = story({
  accept: 'image/*,.pdf',
  maxSize: 10 * 1024 ** 2,
  maxFiles: 5,
})
export const TotalSize: UploaderStory = story({ maxTotalSize: 25 * 1024 ** 2 })
export const Quota: UploaderStory = story(
  { deleteOnRemove: true },
  { note: 'The endpoint gives this user 30 MB. Delete a file to make room.' },
  { uploads: { quota: 30 * 1024 ** 2 } },
)
export const ManualStart: UploaderStory = story({ autoStart: false })
export const DeleteOnRemove: UploaderStory = story({ deleteOnRemove: true })
export const WholePageDrop: UploaderStory = {
  ...story({ pageDrop: true }, { note: 'Drop or paste a file anywhere.' }),
  tags: ['!autodocs'],
}
export const Camera: UploaderStory = story({ capture: 'environment', accept: 'image/*', variant: 'button' })
export const OwnColours: UploaderStory = story({
  style: {
    '--bd-accent': '#b4235a',
    '--bd-on-accent': '#fff',
    '--bd-radius': '4px',
    '--bd-font': 'Georgia, serif',
  } as CSSProperties,
  theme: 'light',
})
