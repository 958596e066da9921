import type { Meta } from '@storybook/react-vite'
import type { CSSProperties } from 'react'
import { COMMON_PROPS, describeProps } from '../support/arg-types.ts'
import { photos, samplePhoto } from '../support/samples.ts'
import { story, type UploaderArgs, type UploaderStory, uploaderMeta } from '../support/uploader-story.tsx'

const meta: Meta<UploaderArgs> = {
  ...uploaderMeta,
  title: 'Uploader',
  tags: ['autodocs'],
  parameters: {
    docs: {
      description: {
        component: 'Takes files by drop, click, keyboard or paste, and uploads them straight to the bucket.',
      },
    },
  },
  argTypes: describeProps([
    ['signer', 'Signer', false, '`httpSigner(url)`, `customSigner(…)` or `linkSigner(url)`.'],
    ['onUploaded', '(file) => void', false, 'Called for each file as it finishes.'],
    [
      'variant',
      'string',
      ['dropzone', 'button', 'avatar', 'grid', 'gallery', 'attachments'],
      'The look.',
      'dropzone',
    ],
    ['accept', 'string | string[]', 'text', 'Types, wildcards and extensions, as in `image/*,.pdf`.'],
    ['maxSize', 'number', 'number', "Bytes. The endpoint's own limit applies as well."],
    ['minSize', 'number', 'number', 'Bytes.'],
    ['maxTotalSize', 'number', 'number', 'Bytes, for all files in the list together.'],
    ['maxFiles', 'number', 'number', 'How many files the list may hold.'],
    ['multiple', 'boolean', 'boolean', 'With false, a new file takes the place of the old one.', 'true'],
    ['autoStart', 'boolean', 'boolean', 'With false, files wait for the Upload button.', 'true'],
    ['disabled', 'boolean', 'boolean', 'Takes no files and no clicks.'],
    ['folders', 'boolean', 'boolean', 'Adds a button that picks a folder. Dropped folders are always taken.'],
    ['pageDrop', 'boolean', 'boolean', 'Takes files dropped or pasted anywhere on the page.'],
    ['capture', "'user' | 'environment'", ['user', 'environment'], "Opens a phone's camera."],
    [
      'share',
      'boolean | object',
      'boolean',
      'Gives finished rows a share button. An object sets up its links.',
      'true',
    ],
    [
      'deleteOnRemove',
      'boolean',
      'boolean',
      'Removing a finished file deletes it, where the endpoint allows that.',
    ],
    ['hint', 'ReactNode', 'text', 'Replaces the line that states the limits.'],
    ['name', 'string', 'text', 'Submits the receipts with the surrounding form.'],
    ['required', 'boolean', 'boolean', 'The form needs a finished file.'],
    ['defaultFiles', 'UploadedFile[]', false, 'Files stored earlier.'],
    [
      'validate',
      '(file) => string | undefined',
      false,
      'Return a message to refuse a file. It may be async.',
    ],
    ['transform', '(file) => File | Blob', false, "What to upload in the file's place. It may be async."],
    ['image', 'ImageOptions', 'object', 'Shrinks and crops pictures, and removes their location.'],
    ['cropDialog', 'ComponentType<CropDialogProps>', false, 'Your own dialog for `image.crop`.'],
    ['meta', 'object | (file) => object', false, "JSON for the endpoint's hooks."],
    [
      'files',
      'UploadedFile[]',
      false,
      'The finished files, where your app holds them. It goes with `onFilesChange`.',
    ],
    [
      'onFilesChange',
      '(files) => void',
      false,
      'Called when the user adds, removes or moves a finished file.',
    ],
    ['reorderable', 'boolean', 'boolean', 'Gives each row a handle by which to move it.'],
    [
      'thumbnailUrl',
      '(file) => string | undefined',
      false,
      "A stored picture's thumbnail, as from an image CDN.",
    ],
    ['image', 'ImageOptions', 'object', 'Crops, shrinks or converts pictures before they go up.'],
    ['cropDialog', 'ComponentType<CropDialogProps>', false, 'Your own dialog for `image.crop`.'],
    ['roundCrop', 'boolean', 'boolean', 'Shows a square crop as a circle. It is on for the avatar.'],
    ['onFailed', '(error, item) => void', false, 'Called for each file that fails or is rejected.'],
    ['onSettled', '({ uploaded, failed }) => void', false, 'Called each time that the queue comes to rest.'],
    ['duplicates', 'string', false, 'With `skip`, a file that is in the list already is left out.'],
    [
      'concurrency',
      'number',
      'number',
      'Requests to the bucket at a time. Unset, it follows the connection.',
    ],
    [
      'checksum',
      'boolean',
      'boolean',
      'Lets the bucket check each part. Resuming after a reload needs it.',
      'true',
    ],
    [
      'resumable',
      'boolean',
      'boolean',
      'Keeps the records by which an upload goes on after a reload.',
      'true',
    ],
    ['retry', '{ attempts, delayMs, stallMs }', 'object', 'How long a failing request is tried.'],
    ['warnOnLeave', 'boolean', 'boolean', 'Asks before the page is left mid-upload.', 'true'],
    [
      'uploader',
      'UploaderInstance',
      false,
      'One from `createUploader`, so that uploads outlive the component.',
    ],
    ...COMMON_PROPS,
  ]),
}
export default meta

export const Dropzone: UploaderStory = story({})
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
export const DeleteOnRemove: UploaderStory = story({ deleteOnRemove: true }, {}, { allowDelete: true })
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
