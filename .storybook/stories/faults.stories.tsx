import { createUploader, Uploader } from '@bucketdrop/react'
import { Refusal } from '@bucketdrop/server'
import { type Fault, setOffline, unreadableFile } from '@bucketdrop/testing'
import type { Meta } from '@storybook/react-vite'
import { useState } from 'react'
import type { Backend, BackendSettings } from '../support/backend.ts'
import { sampleFile } from '../support/samples.ts'
import { story, type UploaderArgs, type UploaderStory, uploaderMeta } from '../support/uploader-story.tsx'

const meta: Meta<UploaderArgs> = { ...uploaderMeta, title: 'Faults' }
export default meta

const report = (): File[] => [sampleFile('Quarterly report.pdf', 2, 'application/pdf')]
const film = (): File[] => [sampleFile('Launch film.mp4', 16, 'video/mp4')]

const faulty = (note: string, fault: Fault, files = report): UploaderStory =>
  story({ retry: { stallMs: 3000 } }, { files, note }, { faults: [fault] })
const refusing = (note: string, backend: BackendSettings): UploaderStory =>
  story({}, { files: report, note }, backend)

export const CutConnections: UploaderStory = faulty(
  'Five requests in a row are cut. It recovers by itself.',
  { on: 'upload', kind: 'reset', times: 5 },
)
export const StalledConnection: UploaderStory = faulty(
  'One part hangs, and is dropped and sent again.',
  { on: 'part', kind: 'stall' },
  film,
)
export const DamagedBytes: UploaderStory = faulty(
  'A byte is flipped. The bucket refuses the checksum, and the file is sent again.',
  { on: 'upload', kind: 'corrupt' },
)
export const ExpiredUrl: UploaderStory = faulty('The URL has expired, so a fresh one is fetched.', {
  on: 'upload',
  kind: 'expired',
})
export const Throttled: UploaderStory = faulty('The endpoint answers 429 three times.', {
  on: 'signer:begin',
  kind: 'throttled',
  times: 3,
})
export const LostReply: UploaderStory = faulty(
  'The file is stored, but the reply is lost. It ends as one object.',
  { on: 'upload', kind: 'lost-reply' },
)
export const LateFailure: UploaderStory = faulty(
  'Joining the parts fails inside a 200, and is tried again.',
  { on: 'complete', kind: 'error-in-200', times: 4 },
  film,
)
export const Denied: UploaderStory = faulty(
  'The bucket refuses. Waiting cannot help, so it stops at once. Retry works.',
  { on: 'upload', kind: 'denied' },
)
export const EndpointDown: UploaderStory = faulty(
  'The endpoint cannot be reached for a while. Retry works.',
  { on: 'signer:begin', kind: 'reset', times: 3 },
)
export const EndpointAnswersHtml: UploaderStory = faulty(
  'A login page answers in place of the endpoint. Retry works.',
  { on: 'signer:begin', kind: 'html' },
)
export const MissingCors: UploaderStory = refusing(
  'The bucket has no CORS rule. The console shows the one to add.',
  { cors: false, repair: 'Add the CORS rule' },
)
export const SignedOut: UploaderStory = refusing('authorize returns null.', {
  authorize: () => null,
  repair: 'Sign in',
})
export const RefusedByAHook: UploaderStory = refusing('A hook throws a Refusal.', {
  beforeUpload: () => Promise.reject(new Refusal('Your 5 GB plan is full.')),
  repair: 'Upgrade the plan',
})

export const ForgottenUpload: UploaderStory = {
  ...story({}, { files: film, note: 'The bucket forgets the upload after two seconds, so it starts again.' }),
  beforeEach({ loaded }) {
    const timer = setTimeout((loaded as Backend).bucket.forgetUploads, 2000)
    return () => clearTimeout(timer)
  },
}

export const Offline: UploaderStory = {
  ...story({}, { files: report }),
  beforeEach() {
    setOffline(true)
    return () => setOffline(false)
  },
  decorators: [
    (Story) => {
      const [isBack, setBack] = useState(false)
      function goOnline(): void {
        setOffline(false)
        setBack(true)
      }
      return (
        <>
          <Story />
          <div>
            <button type="button" className="plain" data-repair disabled={isBack} onClick={goOnline}>
              Go back online
            </button>
          </div>
        </>
      )
    },
  ],
}

export const FileChangedOnDisk: UploaderStory = {
  beforeEach({ loaded }) {
    loaded.uploader = createUploader({ signer: loaded.signer })
    loaded.uploader.add(unreadableFile('Budget.xlsx'))
  },
  render: (_, { loaded }) => <Uploader uploader={loaded.uploader} />,
}
