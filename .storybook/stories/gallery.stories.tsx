import { Uploader } from '@bucketdrop/react'
import type { Meta } from '@storybook/react-vite'
import { documented } from '../support/arg-types.ts'
import { photos } from '../support/samples.ts'
import { withStage } from '../support/stage.tsx'
import { stocked } from '../support/stock.ts'
import { uploaderProps } from '../support/uploader-props.ts'
import type { UploaderArgs, UploaderStory } from '../support/uploader-story.tsx'
import { cover, coverAndCaption, ListingForm } from './examples/listing-form.tsx'

const meta: Meta<UploaderArgs> = {
  title: 'Gallery',
  tags: ['autodocs'],
  decorators: [withStage],
  loaders: stocked(async () => (await photos()).slice(0, 5)),
  args: { name: 'photos', required: true, maxFiles: 12, reorderable: true, renderTile: cover },
  argTypes: uploaderProps(
    'signer',
    'name',
    'required',
    'defaultFiles',
    'maxFiles',
    'reorderable',
    'renderTile',
    'image',
    'disabled',
    'theme',
  ),
  parameters: {
    ...documented(
      'gallery',
      'The ordered photos of a listing or a post. It is `<Uploader variant="gallery">`, and takes all its props.',
    ),
    stage: { samples: photos, note: 'Drag a photo to the front to make it the cover.' },
    hidesOwnFiles: true,
  },
  render: (args, { loaded }) => (
    <ListingForm>
      <Uploader
        variant="gallery"
        capture="offer"
        {...args}
        signer={loaded.signer}
        defaultFiles={loaded.files}
      />
    </ListingForm>
  ),
}
export default meta

export const ListingEditor: UploaderStory = {}

export const WithCaptions: UploaderStory = { args: { renderTile: coverAndCaption } }
