import {
  createUploader,
  linkSigner,
  ShareLink,
  type ShareLinkProps,
  type Signer,
  type UploadedFile,
  Uploader,
} from '@bucketdrop/react'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactElement, useState } from 'react'
import { COMMON_PROPS, describeProps } from '../support/arg-types.ts'
import { type Backend, loadBackend } from '../support/backend.ts'
import { stocked } from '../support/links.ts'

type Story = StoryObj<ShareLinkProps>

const files = new WeakMap<Signer, Promise<UploadedFile | undefined>>()

/** Each story shares a file that it has really uploaded. */
function storedFile(signer: Signer): Promise<UploadedFile | undefined> {
  if (!files.has(signer)) {
    const uploader = createUploader({ signer, warnOnLeave: false })
    uploader.add(new File(['Hello from Bucketdrop.\n'], 'Hello.txt', { type: 'text/plain' }))
    files.set(
      signer,
      uploader.settled().then(({ uploaded }) => uploaded[0]),
    )
  }
  return files.get(signer) as Promise<UploadedFile | undefined>
}

const source = (code: string) => ({ docs: { source: { code } } })

const meta: Meta<ShareLinkProps> = {
  title: 'ShareLink',
  tags: ['autodocs'],
  loaders: [async (context) => ({ file: await storedFile((await loadBackend(context)).signer) })],
  render: (args, { loaded }) => <ShareLink {...args} signer={loaded.signer} file={loaded.file} />,
  parameters: {
    docs: {
      description: {
        component:
          'Makes an expiring link to files, or one with which somebody sends files. Where the endpoint has `links`, it can have a password and a limit, and be revoked.',
      },
      source: { code: '<ShareLink signer={signer} file={file} />' },
    },
  },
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
    ['url', 'string', 'text', 'Any presigned URL, to show in place of making one.'],
    ['lifetimes', 'number[]', 'object', "The lifetimes to offer, in seconds, up to the endpoint's limit."],
    ['defaultExpiresIn', 'number', 'number', 'Seconds.', '86400'],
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
    ...COMMON_PROPS,
  ]),
}
export default meta

const createLink: Story['play'] = async ({ canvasElement }) =>
  canvasElement.querySelector<HTMLElement>('[data-action="create"]')?.click()

export const Default: Story = {}
export const Ready: Story = { play: createLink, parameters: { docs: { story: { autoplay: true } } } }
export const ThirtyDaysOnYandex: Story = {
  args: { defaultExpiresIn: 30 * 86_400 },
  parameters: { backend: { provider: 'yandex' } },
}

export const Expiring: Story = {
  args: { lifetimes: [3, 60], defaultExpiresIn: 3 },
  play: createLink,
  parameters: source('<ShareLink signer={signer} file={file} lifetimes={[3, 60]} />'),
}

export const EndpointDown: Story = {
  play: createLink,
  parameters: { backend: { faults: [{ on: 'signer:share', kind: 'reset' }] } },
}

export const AnyPresignedUrl: Story = {
  parameters: source('<ShareLink url={presignedUrl} />'),
  async beforeEach({ loaded }) {
    loaded.url = (
      await (loaded as Backend).bucket.bucket.presign({
        method: 'GET',
        key: loaded.file.key,
        expiresIn: 5400,
      })
    ).url
  },
  render: (args, { loaded }) => <ShareLink {...args} url={args.url || loaded.url} />,
}

function BothSides({ signer }: { signer: Signer }): ReactElement {
  const [url, setUrl] = useState<string>()
  return (
    <>
      <ShareLink signer={signer} kind="upload" onLink={(link) => setUrl(link.url)} />
      {url && <p className="note">What the other person sees:</p>}
      {url && <Uploader signer={linkSigner(url)} warnOnLeave={false} />}
    </>
  )
}

export const UploadLink: Story = {
  parameters: {
    backend: { allowUploadLinks: true },
    ...source('<ShareLink signer={signer} kind="upload" />\n<Uploader signer={linkSigner(url)} />'),
  },
  render: (_, { loaded }) => <BothSides signer={loaded.signer} />,
}

export const Managed: Story = {
  loaders: stocked(),
  parameters: { backend: { links: true }, ...source('<ShareLink signer={signer} files={files} />') },
  render: (args, { loaded }) => <ShareLink {...args} signer={loaded.signer} files={loaded.files} />,
}

export const WaitingForAnUpload: Story = {
  loaders: stocked(async ({ signer, files }) => {
    const queue = createUploader({ signer, autoStart: false, warnOnLeave: false })
    queue.setFiles(files)
    queue.add(new File(['Later'], 'Appendix.txt'))
    return { queue }
  }),
  parameters: { backend: { links: true }, ...source('<ShareLink signer={signer} uploader={uploader} />') },
  render: (args, { loaded }) => <ShareLink {...args} signer={loaded.signer} uploader={loaded.queue} />,
}

export const Request: Story = {
  ...UploadLink,
  parameters: { ...UploadLink.parameters, backend: { allowUploadLinks: true, links: true } },
}

export const ClosedRequest: Story = {
  loaders: stocked(async ({ signer }) => {
    const request = await signer.createRequest({ expiresIn: 60 })
    await signer.revokeLink(request.id)
    return request
  }),
  parameters: { ...Request.parameters, ...source('<Uploader signer={linkSigner(url)} />') },
  render: (_, { loaded }) => <Uploader signer={linkSigner(loaded.url)} />,
}
