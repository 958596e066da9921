import { createUploader, LinkList, type LinkListProps, linkSigner, ShareLink } from '@bucketdrop/react'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { commonProps, describeProps, documented } from '../support/arg-types.ts'
import { documents, downloadOnce, stocked, WEEK } from '../support/stock.ts'

type Story = StoryObj<LinkListProps>

const meta: Meta<LinkListProps> = {
  title: 'LinkList',
  tags: ['autodocs'],
  render: (args, { loaded }) => <LinkList {...args} signer={loaded.listing ?? loaded.signer} />,
  parameters: {
    ...documented('link-list', "A user's managed links and requests, to copy and to revoke."),
    backend: { uploads: { links: true, routes: { inbox: { requests: true } } } },
    hidesOwnFiles: true,
  },
  argTypes: describeProps([
    ['signer', 'Signer', false, 'One whose endpoint has `links`.'],
    ['toPageUrl', '(url, link) => string', false, "Wraps a link's URL before it is copied."],
    ...commonProps({ revoke: 'Withdraw' }),
  ]),
}
export default meta

export const Default: Story = {
  loaders: stocked(documents, async ({ signer, files }) => {
    await downloadOnce(
      (await signer.createLink({ files: files.slice(2), expiresIn: WEEK, maxDownloads: 1 })).url,
    )
    await signer.createRequest({ expiresIn: 3600, maxFiles: 5 })
    await downloadOnce((await signer.createLink({ files: files.slice(1, 2), expiresIn: WEEK })).url)
    return signer.createLink({ files, expiresIn: WEEK, password: 'sesame', maxDownloads: 2 })
  }),
}

export const ARequestWithFiles: Story = {
  loaders: stocked(
    () => [],
    async ({ signer }) => {
      const request = await signer.createRequest({ expiresIn: WEEK, title: 'Travel receipts' })
      const uploader = createUploader({ signer: linkSigner(request.url) })
      uploader.add(
        ['Taxi', 'Hotel'].map((folder) => ({
          file: new File(['Paid'], 'Receipt.txt'),
          path: `${folder}/Receipt.txt`,
        })),
      )
      await uploader.settled()
      return request
    },
  ),
}

export const BesideAShareLink: Story = {
  loaders: stocked(documents),
  parameters: { hidesOwnFiles: false },
  render: (args, { loaded }) => (
    <>
      <ShareLink signer={loaded.signer} files={loaded.files} />
      <LinkList {...args} signer={loaded.signer} />
    </>
  ),
}

export const AThousandLinks: Story = {
  loaders: stocked(documents, async ({ signer, files }) => {
    await signer.createLink({ files: files.slice(0, 1), expiresIn: WEEK })
    const [link] = await signer.listLinks()
    const links = Array.from({ length: 1000 }, (_, index) => ({
      ...link,
      id: `${index}`,
      name: `Invoice ${index + 1}.pdf`,
    }))
    return { listing: { ...signer, listLinks: async () => links, revokeLink: async () => {} } }
  }),
}

export const ATeamsLinksInPages: Story = {
  loaders: stocked(documents, async ({ signer, files }) => {
    await signer.createLink({ files, expiresIn: WEEK })
    const [link] = await signer.listLinks()
    async function listLinks({ cursor = '0' } = {}) {
      const page = [undefined, { name: 'Sales' }, {}].map((madeBy, index) => ({
        ...link,
        id: `${cursor}-${index}`,
        madeBy,
      }))
      return Object.assign(page, { cursor: cursor === '2' ? undefined : `${Number(cursor) + 1}` })
    }
    return { listing: { ...signer, listLinks, revokeLink: async () => {} } }
  }),
}

export const EndpointDown: Story = {
  parameters: {
    backend: {
      faults: [{ on: 'signer', kind: 'reset', times: Number.POSITIVE_INFINITY }],
      repair: 'Bring the endpoint back',
    },
  },
}
