import type { Meta } from '@storybook/react-vite'
import { photos, samplePhoto } from '../support/samples.ts'
import { uploaderProps } from '../support/uploader-props.ts'
import { story, type UploaderArgs, type UploaderStory, uploaderMeta } from '../support/uploader-story.tsx'

const meta: Meta<UploaderArgs> = {
  ...uploaderMeta,
  title: 'Photos',
  parameters: { controls: { disable: false } },
  argTypes: uploaderProps('variant', 'image', 'roundCrop'),
}
export default meta

const onePhoto = async (): Promise<File[]> => [await samplePhoto('Fjord at dawn.jpg', 205)]
const twoPhotos = async (): Promise<File[]> => (await photos()).slice(2, 4)

export const Shrink: UploaderStory = story(
  { variant: 'grid', image: { maxWidth: 600, maxHeight: 600, type: 'image/webp' } },
  { files: photos, note: 'These JPEGs are 1,200 pixels wide. They go up as WebP, at 600.' },
)

export const CropAnAvatar: UploaderStory = story(
  { variant: 'avatar', image: { crop: 1, maxWidth: 512, minWidth: 200 } },
  { files: onePhoto },
)

export const CropFreely: UploaderStory = story(
  { image: { crop: true } },
  { files: twoPhotos, note: 'Each picture is asked about in turn.' },
)

export const TooSmall: UploaderStory = story({ image: { minWidth: 1600 } }, { files: onePhoto })
