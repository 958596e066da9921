import { StoredFiles, type StoredFilesProps } from '@bucketdrop/react'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { commonProps, describeProps, documented } from '../support/arg-types.ts'
import { photos, sampleFile } from '../support/samples.ts'
import { stocked } from '../support/stock.ts'
import { Archivable } from './examples/archivable.tsx'
import { Report } from './examples/report.tsx'

type Story = StoryObj<StoredFilesProps>

const samples = async (): Promise<File[]> => [
  ...(await photos()),
  sampleFile('Survey of the roof and the north wall.pdf', 0.2, 'application/pdf'),
  sampleFile('Repair estimate.csv', 0.01, 'text/csv'),
]

const meta: Meta<StoredFilesProps> = {
  title: 'StoredFiles',
  tags: ['autodocs'],
  loaders: stocked(samples),
  render: (args, { loaded }) => <StoredFiles {...args} signer={loaded.signer} files={loaded.files} />,
  parameters: {
    ...documented('stored-files', 'Shows a record’s files to somebody who may not edit them.'),
    backend: { uploads: { routes: { report: { copies: [320, 1280] } } } },
  },
  argTypes: describeProps([
    ['signer', 'Signer', false, 'Needed for files without a lasting `url`.'],
    ['files', 'StoredFile[]', false, 'What `attached` gives you on the server.'],
    ['variant', "'list' | 'gallery'", ['list', 'gallery'], 'A row for each file, or a square tile.', 'list'],
    ['empty', 'ReactNode', false, 'Shown when there are no files.'],
    ['selectable', 'boolean', 'boolean', 'Lets the user select files.'],
    ['downloadAll', 'boolean | string', 'boolean', 'Adds a button that saves the files as a zip.'],
    ['actions', '(selected) => ReactNode', false, 'Your own buttons above the list.'],
    ['fileActions', '(file) => ReactNode', false, 'Your own buttons for each file.'],
    ...commonProps({ download: 'Save' }, 'row'),
  ]),
}
export default meta

export const Default: Story = {}

/** A file that is not a picture gets a tile with its name. */
export const MixedGallery: Story = { args: { variant: 'gallery' } }

/** An inspection report, with its photos as a gallery and its documents as a list. */
export const RecordPage: Story = {
  parameters: { controls: { disable: true } },
  render: (_, { loaded }) => <Report signer={loaded.signer} files={loaded.files} />,
}

/** Select by checkbox, Shift, arrow keys or a long press. "Archive" is the app's own button. */
export const Selection: Story = {
  args: { selectable: true, downloadAll: true },
  render: (args, { loaded }) => <Archivable {...args} signer={loaded.signer} files={loaded.files} />,
}
