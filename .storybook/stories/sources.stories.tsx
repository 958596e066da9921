import { type Signer, Uploader } from '@bucketdrop/react'
import type { Meta } from '@storybook/react-vite'
import type { MouseEvent } from 'react'
import type { Backend } from '../support/backend.ts'
import { openLink } from '../support/opening/open-link.ts'
import { photos } from '../support/samples.ts'
import { withStage } from '../support/stage.tsx'
import { story, type UploaderArgs, type UploaderStory, uploaderMeta } from '../support/uploader-story.tsx'

const uploads = { links: { url: 'https://app.example/api/uploads' }, routes: { photo: { library: true } } }
const note =
  'No phone can reach the mock. Click the QR code to see the phone’s page here, and send a file from it.'

/** The uploader would hide the phone source, because the mock bucket is on localhost. */
const asIfPublic = (signer: Signer): Signer => ({
  ...signer,
  describe: async () => ({ ...(await signer.describe()), origins: undefined }),
})

/** Links have the pretend public address, which only this story's endpoint stands behind. */
function openHere(event: MouseEvent, { uploads }: Backend): void {
  const link = (event.target as Element).closest<HTMLAnchorElement>('a[href^="https://app.example/"]')
  if (!link || !uploads) return
  event.preventDefault()
  openLink(location.origin + uploads.url + link.search)
}

async function fillLibrary({ uploads }: Backend): Promise<void> {
  if (!uploads || (await uploads.usage('test')).files) return
  for (const photo of await photos()) await uploads.upload({ id: 'test' }, photo)
}

const meta: Meta<UploaderArgs> = {
  ...uploaderMeta,
  title: 'Sources',
  beforeEach: ({ loaded }) => fillLibrary(loaded as Backend),
  decorators: [
    (Story, { loaded }) => (
      <div onClickCapture={(event) => openHere(event, loaded as Backend)}>
        <Story />
      </div>
    ),
    withStage,
  ],
  render: (args, { loaded }) => <Uploader {...args} signer={asIfPublic(loaded.signer)} />,
}
export default meta

const withSources = (args: UploaderArgs): UploaderStory =>
  story({ ...args, sources: ['library', 'camera', 'phone'] }, { note, samples: photos }, { uploads })

export const Dropzone: UploaderStory = withSources({})

export const Avatar: UploaderStory = withSources({ variant: 'avatar', image: { crop: 1, maxWidth: 512 } })

export const Gallery: UploaderStory = withSources({ variant: 'gallery', maxFiles: 8 })

export const Attachments: UploaderStory = withSources({ variant: 'attachments' })
