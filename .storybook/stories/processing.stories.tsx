import { StoredFiles, StoredImage, Uploader } from '@bucketdrop/react'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { type Backend, type BackendSettings, loadBackend } from '../support/backend.ts'
import { samplePhoto } from '../support/samples.ts'

type Uploads = NonNullable<Backend['uploads']>

const USER = { id: 'test' }
const JOB_MS = 4000

const meta: Meta = { title: 'Processing, rates and owners' }
export default meta

/** Stands in for a slow job, such as a virus scan. */
function startJob(uploads: Uploads, { id = '', name }: { id?: string; name: string }): void {
  setTimeout(
    () => (/virus/i.test(name) ? uploads.reject(id, 'This file has a virus.') : uploads.finish(id)),
    JOB_MS,
  )
}

const withPhotos =
  (user: { id: string; owner?: string }, ...names: string[]): NonNullable<StoryObj['loaders']> =>
  async (context) => {
    const uploads = (await loadBackend(context)).uploads as Uploads
    const files = []
    for (const [index, name] of names.entries())
      files.push(await uploads.upload(user, await samplePhoto(name, 205 - 90 * index)))
    for (const file of files) if (file.status === 'processing') startJob(uploads, file)
    return { files }
  }

const everyComponent: StoryObj['render'] = (_, { loaded: { signer, uploads, files } }) => (
  <div style={{ display: 'grid', gap: 24 }}>
    <Uploader
      signer={signer}
      defaultFiles={files}
      onUploaded={(file) => file.status === 'processing' && startJob(uploads, file)}
    />
    <StoredFiles signer={signer} files={files} variant="gallery" />
    <StoredImage signer={signer} file={files[0]} alt="A fjord" width={200} />
  </div>
)

/** The route has `processing`. Its job takes four seconds, and rejects a file with "virus" in its name. */
export const Processing: StoryObj = {
  parameters: {
    backend: { uploads: { routes: { scanned: { processing: true } } } } satisfies BackendSettings,
  },
  loaders: withPhotos(USER, 'Fjord.jpg', 'Virus.jpg'),
  render: everyComponent,
}

/** One file may begin every 10 seconds. Choose several, and the others wait. */
export const RateLimit: StoryObj = {
  parameters: { backend: { uploads: { rateLimit: { files: 1, seconds: 10 } } } satisfies BackendSettings },
  render: (_, { loaded }) => <Uploader signer={loaded.signer} />,
}

/** The organisation is in a header, which an `<img>` does not send. So the file's `url` fails, and the signer is asked. */
export const SecondOrganisation: StoryObj = {
  parameters: {
    backend: {
      uploads: {
        authorize: (request) => ({ ...USER, owner: request.method === 'POST' ? 'second' : 'first' }),
      },
    } satisfies BackendSettings,
  },
  loaders: withPhotos({ ...USER, owner: 'second' }, 'Fjord.jpg'),
  render: everyComponent,
}
