import { createUploader, LinkList, ShareLink, type ShareLinkProps, Uploader } from '@bucketdrop/react'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { commonProps, describeProps, documented, withoutControls } from '../support/arg-types.ts'
import type { Backend } from '../support/backend.ts'
import { documents, stocked } from '../support/stock.ts'
import { Requests } from './examples/requests.tsx'
import { SendFiles, UploadLinkSides } from './examples/upload-link.tsx'

type Story = StoryObj<ShareLinkProps>

const hello = (): File[] => [new File(['Hello from Bucketdrop.\n'], 'Hello.txt', { type: 'text/plain' })]

const LIFETIMES = { 3: '3 seconds', 60: '1 minute', 3600: '1 hour', 604800: '7 days', 2592000: '30 days' }
const MANAGED = { uploads: { links: true } }
const REQUESTS = { uploads: { links: true, routes: { inbox: { requests: true } } } }
const MANAGED_ONLY = ['presigned', 'defaultTitle', 'defaultMessage']

const meta: Meta<ShareLinkProps> = {
  title: 'ShareLink',
  tags: ['autodocs'],
  render: (args, { loaded }) => <ShareLink {...args} signer={loaded.signer} file={loaded.file} />,
  parameters: documented(
    'share-link',
    'Makes an expiring link to files, or one with which somebody sends files. Where the endpoint has `links`, it can have a password and a limit, and be revoked. "Open link" shows what its receiver sees.',
  ),
  argTypes: describeProps([
    ['signer', 'Signer', false, 'Makes the link.'],
    ['file', 'UploadedFile', false, 'What `onUploaded` gave you.'],
    ['files', 'UploadedFile[]', false, 'In place of `file`. Several need managed links.'],
    ['uploader', 'UploaderInstance', false, 'In place of `files`. Waits for all the files of this queue.'],
    ['presigned', 'boolean', 'boolean', 'Keeps to presigned links where managed ones are offered.'],
    [
      'kind',
      "'download' | 'upload'",
      false,
      '`upload` makes a link with which somebody sends files.',
      'download',
    ],
    ['url', 'string', false, 'Any presigned URL, to show in place of making one.'],
    [
      'lifetimes',
      'number[]',
      { labels: LIFETIMES, several: true },
      "The lifetimes to offer, in seconds, up to the endpoint's limit.",
    ],
    ['defaultExpiresIn', 'number', { labels: LIFETIMES }, 'Seconds.', '86400'],
    [
      'defaultDisposition',
      "'attachment' | 'inline'",
      ['attachment', 'inline'],
      'Download, or view in the browser.',
      'attachment',
    ],
    ['defaultTitle', 'string', 'text', "What a managed link's title starts as."],
    ['defaultMessage', 'string', 'text', "What a managed link's message starts as."],
    ['toPageUrl', '(url) => string', false, 'Wraps the link in the address of a page of yours.'],
    ['onLink', '(link) => void', false, 'Called with each new link.'],
    ['onReceived', '(file) => void', false, 'Called when a file has come through an upload link.'],
    ...commonProps({ lifetime: 'Valid for' }),
  ]),
}
export default meta

const createLink: Story['play'] = async ({ canvasElement }) =>
  canvasElement.querySelector<HTMLElement>('[data-action="create"]')?.click()

const presigned: Story = { loaders: stocked(hello), argTypes: withoutControls(...MANAGED_ONLY) }
const severalFiles = withoutControls('presigned', 'defaultDisposition')

export const Default: Story = { loaders: stocked(hello), parameters: { backend: MANAGED } }

/** Set a title, a password and a limit under Options, and open the link. The list then counts the downloads. */
export const Managed: Story = {
  loaders: stocked(documents),
  argTypes: severalFiles,
  parameters: { backend: MANAGED },
  render: (args, { loaded }) => (
    <>
      <ShareLink {...args} signer={loaded.signer} files={loaded.files} />
      <LinkList signer={loaded.signer} />
    </>
  ),
}

/** Open the link and send a file. The list then has it. */
export const Request: Story = {
  argTypes: severalFiles,
  parameters: { backend: REQUESTS },
  render: (args, { loaded }) => <Requests {...args} signer={loaded.signer} />,
}

export const Ready: Story = {
  ...presigned,
  play: createLink,
  parameters: { docs: { story: { autoplay: true } } },
}

export const ThirtyDaysOnYandex: Story = {
  ...presigned,
  args: { defaultExpiresIn: 30 * 86_400 },
  parameters: { backend: { provider: 'yandex' } },
}

export const Expiring: Story = {
  ...presigned,
  args: { lifetimes: [3, 60], defaultExpiresIn: 3 },
  play: createLink,
}

/** The first try fails, and the second works. */
export const EndpointDown: Story = {
  ...presigned,
  play: createLink,
  parameters: { backend: { faults: [{ on: 'signer:share', kind: 'reset' }] } },
}

export const AnyPresignedUrl: Story = {
  loaders: stocked(hello),
  argTypes: {
    ...withoutControls(...MANAGED_ONLY, 'lifetimes', 'defaultExpiresIn', 'defaultDisposition'),
    url: { control: 'text' },
  },
  async beforeEach({ loaded }) {
    const { bucket } = (loaded as Backend).bucket
    loaded.url = (await bucket.presign({ method: 'GET', key: loaded.file.key, expiresIn: 5400 })).url
  },
  render: (args, { loaded }) => <ShareLink {...args} url={args.url || loaded.url} />,
}

export const UploadLink: Story = {
  argTypes: withoutControls(...MANAGED_ONLY, 'defaultDisposition'),
  parameters: { backend: { allowUploadLinks: true } },
  render: (args, { loaded }) => <UploadLinkSides {...args} signer={loaded.signer} />,
}

export const WaitingForAnUpload: Story = {
  loaders: stocked(documents, ({ signer, files }) => {
    const queue = createUploader({ signer, autoStart: false })
    queue.setFiles(files)
    queue.add(new File(['Later'], 'Appendix.txt'))
    return { queue }
  }),
  argTypes: severalFiles,
  parameters: { backend: MANAGED },
  render: (args, { loaded }) => (
    <>
      <ShareLink {...args} signer={loaded.signer} uploader={loaded.queue} />
      <Uploader uploader={loaded.queue} variant="button" share={false} />
    </>
  ),
}

export const ClosedRequest: Story = {
  loaders: stocked(
    () => [],
    async ({ signer }) => {
      const request = await signer.createRequest({ expiresIn: 60 })
      await signer.revokeLink(request.id)
      return request
    },
  ),
  parameters: { backend: REQUESTS, controls: { disable: true }, hidesOwnFiles: true },
  render: (_, { loaded }) => <SendFiles url={loaded.url} />,
}
