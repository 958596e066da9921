import { SharedFiles, type SharedFilesProps } from '@bucketdrop/react'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { commonProps, describeProps, documented, withoutControls } from '../support/arg-types.ts'
import { documents, stocked, WEEK } from '../support/stock.ts'

type Story = StoryObj<SharedFilesProps>

const meta: Meta<SharedFilesProps> = {
  title: 'SharedFiles',
  tags: ['autodocs'],
  render: (args, { loaded }) => <SharedFiles {...args} url={loaded.url} />,
  parameters: {
    ...documented('shared-files', "A receiver's page for a managed link, with all its files as one zip."),
    backend: { uploads: { links: true } },
  },
  argTypes: describeProps([
    ['url', 'string', false, 'A managed link.'],
    ['zipName', 'string', 'text', 'The name under which the zip is saved.', 'files.zip'],
    ['fetch', '(url, init) => Promise<Response>', false, 'For mocks. Every request goes through it.'],
    ...commonProps({ downloadAll: 'Save everything' }),
  ]),
}
export default meta

export const Default: Story = {
  loaders: stocked(documents, ({ signer, files }) =>
    signer.createLink({ files, expiresIn: WEEK, maxDownloads: 3 }),
  ),
}

export const WithAMessage: Story = {
  parameters: {
    backend: {
      uploads: { links: { sender: () => 'The design team', brand: { name: 'Acme', color: '#0a7d55' } } },
    },
  },
  loaders: stocked(documents, ({ signer, files }) =>
    signer.createLink({
      files,
      expiresIn: WEEK,
      title: 'Spring catalogue',
      message: 'Here are the drafts.\nComments are welcome until Friday.',
    }),
  ),
}

export const OneFile: Story = {
  argTypes: withoutControls('zipName'),
  loaders: stocked(documents, ({ signer, files }) =>
    signer.createLink({ files: files.slice(0, 1), expiresIn: WEEK }),
  ),
}

export const Password: Story = {
  name: 'Password (it is “sesame”)',
  loaders: stocked(documents, ({ signer, files }) =>
    signer.createLink({ files, expiresIn: WEEK, password: 'sesame' }),
  ),
}

export const Revoked: Story = {
  argTypes: withoutControls('zipName'),
  parameters: { hidesOwnFiles: true },
  loaders: stocked(documents, async ({ signer, files }) => {
    const link = await signer.createLink({ files, expiresIn: WEEK })
    await signer.revokeLink(link.id)
    return link
  }),
}
