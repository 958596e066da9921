import { createUploader, FileLibrary, type FileLibraryProps, type LibraryFile } from '@bucketdrop/react'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactElement, useState } from 'react'
import type { Backend } from '../support/backend.ts'
import { photos, sampleFile } from '../support/samples.ts'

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
  title: 'File library',
  parameters: { backend: { uploads } },
  beforeEach: ({ loaded, parameters }) => (parameters.isEmpty ? undefined : fill(loaded as Backend)),
  render: (args, { loaded }) => <FileLibrary {...args} signer={loaded.signer} />,
}
export default meta

type Story = StoryObj<FileLibraryProps>

export const Grid: Story = {}

export const List: Story = { args: { defaultLayout: 'list' } }

function Picking({ signer }: Pick<FileLibraryProps, 'signer'>): ReactElement {
  const [picked, setPicked] = useState<LibraryFile[]>([])
  return (
    <div className="stack">
      <FileLibrary signer={signer} accept="image/*" maxFiles={3} onPick={setPicked} />
      <p className="note">Picked: {picked.map(({ name }) => name).join(', ') || 'nothing yet'}</p>
    </div>
  )
}

export const Picker: Story = { render: (_, { loaded }) => <Picking signer={loaded.signer} /> }

export const Empty: Story = { parameters: { isEmpty: true } }
