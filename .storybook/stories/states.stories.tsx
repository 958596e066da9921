import { createUploader, type Signer, Uploader, type UploaderInstance } from '@bucketdrop/react'
import type { Meta } from '@storybook/react-vite'
import { mixedFiles, sampleFile, samplePhoto } from '../support/samples.ts'
import { story, type UploaderArgs, type UploaderStory, uploaderMeta } from '../support/uploader-story.tsx'
import { refuseDrafts } from './examples/refuse-drafts.ts'

const meta: Meta<UploaderArgs> = { ...uploaderMeta, title: 'States' }
export default meta

const film = (): File[] => [sampleFile('Launch film.mp4', 24, 'video/mp4')]

/** Uploads the film until its first parts are stored. The rest hang, so that the story can stop it there. */
async function partlyUploaded(signer: Signer): Promise<UploaderInstance> {
  const uploader = createUploader({ signer, concurrency: 1, warnOnLeave: false, queueId: 'film' })
  const [id = ''] = uploader.add(film())
  await new Promise<void>((resolve) =>
    uploader.subscribe(() => (uploader.getItem(id)?.bytesUploaded ?? 0) > 10 * 1024 ** 2 && resolve()),
  )
  return uploader
}
const quickly = { bytesPerSecond: 24 * 1024 ** 2 }

function stopped(stop: (uploader: UploaderInstance) => void): UploaderStory {
  return {
    parameters: { backend: quickly },
    async beforeEach({ loaded }) {
      loaded.uploader = await partlyUploaded(loaded.signer)
      stop(loaded.uploader)
      return () => loaded.uploader.remove()
    },
    render: (_, { loaded }) => <Uploader uploader={loaded.uploader} />,
  }
}

export const Uploading: UploaderStory = story({}, { files: mixedFiles }, { bytesPerSecond: 1.5 * 1024 ** 2 })
export const Waiting: UploaderStory = story({ autoStart: false }, { files: mixedFiles })
export const Paused: UploaderStory = stopped((uploader) => uploader.pause())
export const Cancelled: UploaderStory = stopped((uploader) => uploader.cancel())

export const InterruptedByAReload: UploaderStory = {
  ...story(
    { queueId: 'film' },
    { samples: film, note: 'Adding the sample again sends only the missing parts.' },
    quickly,
  ),
  async beforeEach({ loaded }) {
    ;(await partlyUploaded(loaded.signer)).release()
  },
}

export const Finishing: UploaderStory = story(
  {},
  { files: () => [sampleFile('Notes.txt', 0.01)] },
  { faults: [{ on: 'signer:confirm', kind: 'stall' }] },
)
export const Done: UploaderStory = story(
  {},
  { files: async () => [await samplePhoto('Fjord.jpg', 205), sampleFile('Notes.txt', 0.01)] },
)

export const Rejected: UploaderStory = story(
  {
    accept: 'image/*,.pdf',
    maxSize: 5 * 1024 ** 2,
    validate: refuseDrafts,
  },
  {
    files: async () => [
      await samplePhoto('Fjord.jpg', 205),
      sampleFile('Scan.pdf', 8),
      sampleFile('Setup.exe', 1),
      sampleFile('Draft 3.pdf', 1),
    ],
  },
)

export const FailedInAGallery: UploaderStory = story(
  { variant: 'gallery' },
  { files: async () => [sampleFile('Setup.exe', 1), await samplePhoto('Fjord.jpg', 205)] },
  { faults: [{ on: 'put', kind: 'denied' }] },
)
export const FailedAttachment: UploaderStory = story(
  { variant: 'attachments' },
  { files: () => [sampleFile('Notes.txt', 0.01)] },
  { faults: [{ on: 'put', kind: 'denied' }] },
)

export const Disabled: UploaderStory = story({ disabled: true })

export const AwkwardNames: UploaderStory = story(
  {},
  {
    files: () =>
      [
        '<img src=x onerror=alert(1)>.png',
        'invoice\u202egpj.exe',
        `${'long'.repeat(62)}abc.txt`,
        'تقرير الربع الأول.pdf',
        '報告 + 100%.txt',
      ].map((name) => sampleFile(name, 0.01)),
  },
)

export const AThousandFiles: UploaderStory = story(
  { autoStart: false },
  { files: () => Array.from({ length: 1000 }, (_, index) => sampleFile(`Page ${index + 1}.txt`, 0.002)) },
)
