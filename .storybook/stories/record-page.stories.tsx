import { createUploader, StoredFiles, type StoredFilesProps, type UploadedFile } from '@bucketdrop/react'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import { describeProps } from '../support/arg-types.ts'
import { loadBackend, openMockLinks } from '../support/backend.ts'
import { photos, sampleFile } from '../support/samples.ts'

const meta: Meta<StoredFilesProps> = {
  title: 'StoredFiles',
  tags: ['autodocs'],
  loaders: [
    async (context) => {
      const uploader = createUploader({ signer: (await loadBackend(context)).signer, warnOnLeave: false })
      uploader.add([
        ...(await photos()),
        sampleFile('Survey of the roof and the north wall.pdf', 0.2, 'application/pdf'),
        sampleFile('Repair estimate.csv', 0.01, 'text/csv'),
      ])
      return { files: (await uploader.settled()).uploaded }
    },
  ],
  parameters: {
    backend: { copies: [320, 1280] },
    docs: {
      description: { component: 'Shows a record’s files to somebody who may not edit them.' },
      source: { code: '<StoredFiles signer={signer} files={files} variant="gallery" />' },
    },
  },
  argTypes: describeProps([
    ['signer', 'Signer', false, 'Needed for files without a lasting `url`.'],
    ['files', 'StoredFile[]', false, 'Each has a receipt or a lasting `url`.'],
    ['variant', "'list' | 'gallery'", false, 'A row for each file, or a square tile.'],
    ['empty', 'ReactNode', false, 'Shown when there are no files.'],
    ['selectable', 'boolean', false, 'Lets the user select files.'],
    ['downloadAll', 'boolean | string', false, 'Adds a button that saves the files as a zip.'],
    ['actions', '(selected) => ReactNode', false, 'Your own buttons above the list.'],
    ['fileActions', '(file) => ReactNode', false, 'Your own buttons for each file.'],
  ]),
}
export default meta

const isPhoto = ({ type }: UploadedFile): boolean => type.startsWith('image/')

/** An inspection report, with its photos as a gallery and its documents as a list. */
export const RecordPage: StoryObj<StoredFilesProps> = {
  render: (_, { loaded: { signer, files } }) => (
    <article style={{ maxWidth: 720, marginInline: 'auto' }} onClickCapture={openMockLinks}>
      <h1>Inspection 2041: lakeside cabin</h1>
      <p>The storm lifted part of the roof on the north side. This report is closed, and cannot be edited.</p>
      <h2>Photos</h2>
      <StoredFiles signer={signer} files={files.filter(isPhoto)} variant="gallery" />
      <h2>Documents</h2>
      <StoredFiles signer={signer} files={files.filter((file: UploadedFile) => !isPhoto(file))} />
      <h2>Invoices</h2>
      <StoredFiles signer={signer} files={[]} empty="No invoices yet." />
    </article>
  ),
}

/** A file that is not a picture gets a tile with its name. */
export const MixedGallery: StoryObj<StoredFilesProps> = {
  render: (_, { loaded: { signer, files } }) => (
    <StoredFiles signer={signer} files={files} variant="gallery" onClickCapture={openMockLinks} />
  ),
}

function Archivable({ files: all, ...props }: StoredFilesProps) {
  const [files, setFiles] = useState(all)
  return (
    <StoredFiles
      {...props}
      files={files}
      selectable
      downloadAll="Inspection 2041.zip"
      actions={(selected) =>
        selected.length > 0 && (
          <button
            type="button"
            className="bd-button"
            onClick={() => setFiles(files?.filter((file) => file && !selected.includes(file)))}
          >
            Archive
          </button>
        )
      }
    />
  )
}

/** Select by checkbox, Shift, arrow keys or a long press. "Archive" is the app's own button. */
export const Selection: StoryObj<StoredFilesProps> = {
  render: ({ variant }, { loaded: { signer, files } }) => (
    <Archivable signer={signer} files={files} variant={variant} onClickCapture={openMockLinks} />
  ),
}
