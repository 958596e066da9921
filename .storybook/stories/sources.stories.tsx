import { createUploader, type Signer, Uploader } from '@bucketdrop/react'
import type { Meta } from '@storybook/react-vite'
import type { MouseEvent } from 'react'
import type { Backend } from '../support/backend.ts'
import { photos, samplePhoto } from '../support/samples.ts'
import { story, type UploaderArgs, type UploaderStory, uploaderMeta } from '../support/uploader-story.tsx'

const uploads = { links: { url: 'https://app.example/api/uploads' }, routes: { photo: { library: true } } }
const note = 'No phone can reach the mock. Click the QR code, and a pretend phone sends a photo.'

/** The uploader would hide the phone source, because the mock bucket is on localhost. */
const asIfPublic = (signer: Signer): Signer => ({
  ...signer,
  describe: async () => ({ ...(await signer.describe()), origins: undefined }),
})

async function pretendToScan(event: MouseEvent, { uploads }: Backend): Promise<void> {
  const link = (event.target as Element).closest<HTMLAnchorElement>('.bd-phone-code a')
  if (!link || !uploads) return
  event.preventDefault()
  const phone = createUploader({ signer: uploads.linkSigner(link.search), resumable: false })
  phone.add(await samplePhoto('From my phone.jpg', Math.round(Math.random() * 360)))
}

async function fillLibrary({ uploads }: Backend): Promise<void> {
  if (!uploads || (await uploads.usage('test')).files) return
  for (const photo of await photos()) await uploads.upload({ id: 'test' }, photo)
}

const meta: Meta<UploaderArgs> = {
  ...uploaderMeta,
  title: 'Sources',
  beforeEach: ({ loaded }) => fillLibrary(loaded as Backend),
  render: (args, { loaded }) => (
    <div onClickCapture={(event) => pretendToScan(event, loaded as Backend)}>
      <Uploader warnOnLeave={false} {...args} signer={asIfPublic(loaded.signer)} />
    </div>
  ),
}
export default meta

const withSources = (args: UploaderArgs): UploaderStory =>
  story({ ...args, sources: ['library', 'camera', 'phone'] }, { note, samples: photos }, { uploads })

export const Dropzone: UploaderStory = withSources({})

export const Avatar: UploaderStory = withSources({ variant: 'avatar', image: { crop: 1, maxWidth: 512 } })

export const Gallery: UploaderStory = withSources({ variant: 'gallery', maxFiles: 8 })

export const Attachments: UploaderStory = withSources({ variant: 'attachments' })
