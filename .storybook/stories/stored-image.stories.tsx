import { StoredImage, type StoredImageProps } from '@bucketdrop/react'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { describeProps, documented, withoutControls } from '../support/arg-types.ts'
import { samplePhoto } from '../support/samples.ts'
import { stocked } from '../support/stock.ts'

const meta: Meta<StoredImageProps> = {
  title: 'StoredImage',
  tags: ['autodocs'],
  loaders: stocked(async () => [await samplePhoto('Fjord.jpg', 205)]),
  args: { alt: 'A fjord' },
  parameters: {
    ...documented(
      'stored-image',
      'An `<img>` of a stored file, which loads the smallest copy that is wide enough. Other props go to the element.',
    ),
    backend: { uploads: { routes: { photo: { accept: ['image/*'], copies: [160, 640] } } } },
  },
  argTypes: describeProps([
    ['signer', 'Signer', false, 'Needed for a file without a `url`.'],
    ['file', 'UploadedFile | null', false, 'What `onUploaded` gave you.'],
    ['alt', 'string', 'text', 'Required, as for any picture.'],
    [
      'sizes',
      'string',
      ['120px', '280px', '80vw'],
      'How wide it is shown, so that the browser can pick a copy.',
    ],
    [
      'width',
      'number',
      [120, 240, 480],
      'Pixels. For a file without `image`, give `height` too, to hold its room.',
    ],
    ['height', 'number', [90, 180, 360], 'Pixels.'],
    ['onError', '(event) => void', false, 'Called once every way of loading it has failed.'],
  ]),
}
export default meta

export const Default: StoryObj<StoredImageProps> = {
  args: { sizes: '280px' },
  render: ({ alt = '', ...args }, { loaded }) => (
    <StoredImage {...args} signer={loaded.signer} file={loaded.file} alt={alt} />
  ),
}

/** With `copies` on the route, each size loads the narrowest copy that covers it. A file with a `url` needs no signer. */
export const SmallCopies: StoryObj<StoredImageProps> = {
  argTypes: withoutControls('sizes', 'width', 'height'),
  render: ({ alt = '' }, { loaded }) => (
    <div style={{ display: 'flex', flexWrap: 'wrap', alignItems: 'end', gap: 12 }}>
      {[60, 120, 280].map((width) => (
        <StoredImage key={width} file={loaded.file} width={width} alt={alt} />
      ))}
    </div>
  ),
}
