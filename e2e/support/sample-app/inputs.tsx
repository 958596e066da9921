// What the manual's samples expect from the reader. If a new sample needs more, add it here.
// The other files in this folder stand in for modules: `auth.ts` is `@/auth`.
import { createUploader, UploadRoot } from '@bucketdrop/react'
import { mock } from './mock.ts'

const key = 'test/lamp.png'
const { url, headers } = await mock.bucket.bucket.presign({ method: 'PUT', key, expiresIn: 60 })
await mock.bucket.fetch(new Request(url, { method: 'PUT', headers, body: 'lamp' }))
const file = await mock.endpoint.fileFor(
  { id: 'test' },
  { key, name: 'lamp.png', size: 4, type: 'image/png' },
)
const photo = { ...file, url, image: { width: 800, height: 600 } }
const files = [photo]
const uploader = createUploader({ signer: mock })

/** Every component gets all of these props. */
export const PROPS = {
  file,
  photo,
  files,
  saved: files,
  current: files,
  id: 'lamp',
  url,
  uploader,
  save: async () => {},
}

/** For a component that needs other props, or a parent. The key is its page and its name. */
export const WRAPPERS = {
  'docs/guides/switching-records.md Attachments': ({ Sample }) => (
    <Sample id="lamp" saved={{ lamp: files }} />
  ),
  'docs/reference/parts-and-hooks.md Files': ({ Sample }) => (
    <UploadRoot signer={mock} defaultFiles={files}>
      <Sample />
    </UploadRoot>
  ),
}

/** The values of the samples' `declare const` and `declare function`. */
export const DECLARED = { files, savedKeys: async (keys) => keys, uploader }

export const ENV = {
  BUCKETDROP_SECRET: 'not a secret: only the samples use this one',
  S3_ENDPOINT: 'http://127.0.0.1:9000',
  S3_REGION: 'us-east-1',
  S3_BUCKET: 'photos',
  S3_ACCESS_KEY_ID: 'sample',
  S3_SECRET_ACCESS_KEY: 'sample',
  R2_ACCOUNT_ID: '0123456789abcdef0123456789abcdef',
}
