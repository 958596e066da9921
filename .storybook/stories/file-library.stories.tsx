import { createUploader, FileLibrary, type FileLibraryProps } from '@bucketdrop/react'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { commonProps, describeProps, documented } from '../support/arg-types.ts'
import type { Backend } from '../support/backend.ts'
import { photos, sampleFile } from '../support/samples.ts'
import { Picking } from './examples/picking.tsx'

const uploads = { links: true, routes: { drive: { library: true } } }

/** Uploads the samples straight to the mock, and attaches one of them to a record. */
async function fill({ uploads }: Backend): Promise<void> {
  if (!uploads || (await uploads.usage('test')).files) return
  const uploader = createUploader({ signer: uploads.signer, resumable: false })
  const pictures = await photos()
  uploader.add([
    ...pictures.slice(0, 4),
    sampleFile('Budget 2027.xlsx', 0.04),
    sampleFile('Minutes of the annual general meeting.docx', 0.02),
    sampleFile('Price list.pdf', 0.2),
    sampleFile('Website.zip', 0.3),
    { file: sampleFile('Lease.pdf', 0.1), path: 'Contracts/2026/Lease.pdf' },
    ...pictures.slice(4).map((file) => ({ file, path: `Photos/${file.name}` })),
  ])
  const { uploaded } = await uploader.settled()
  const priceList = uploaded.filter(({ name }) => name === 'Price list.pdf')
  await uploads.attach('offer:1', priceList, { user: { id: 'test' } })
}

const meta: Meta<FileLibraryProps> = {
  title: 'FileLibrary',
  tags: ['autodocs'],
  parameters: {
    ...documented(
      'file-library',
      "A user's files, with folders, search and uploads. With `onPick`, it is a picker.",
    ),
    backend: { uploads },
  },
  argTypes: describeProps([
    ['signer', 'Signer', false, 'One whose route has `library`.'],
    [
      'defaultLayout',
      "'grid' | 'list'",
      ['grid', 'list'],
      'How the files are shown until the user switches.',
      'grid',
    ],
    ['readOnly', 'boolean', 'boolean', 'Hides everything that changes a file or a folder.'],
    [
      'folder',
      'string | null',
      false,
      'The open folder, where your app holds it. It goes with `onFolderChange`.',
    ],
    ['defaultOrder', '{ sort, descending }', false, 'The order until the user changes it.'],
    ['onPick', '(files) => void', false, 'Makes it a picker, and gets the chosen files.'],
    ['accept', 'string | string[]', false, 'The types that can be picked.'],
    ['maxFiles', 'number', false, 'How many files can be picked.'],
    ['share', 'object', false, 'Sets up its links.'],
    ['actions', '(selected) => ReactNode', false, 'Your own buttons for the selection.'],
    ...commonProps({ newFolder: 'Add a folder' }),
  ]),
  beforeEach: ({ loaded, parameters }) => (parameters.isEmpty ? undefined : fill(loaded as Backend)),
  render: (args, { loaded }) => <FileLibrary {...args} signer={loaded.signer} />,
}
export default meta

type Story = StoryObj<FileLibraryProps>

export const Grid: Story = {}

export const List: Story = { args: { defaultLayout: 'list' } }

export const Picker: Story = { render: (args, { loaded }) => <Picking {...args} signer={loaded.signer} /> }

export const Empty: Story = { parameters: { isEmpty: true } }
