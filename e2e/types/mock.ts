import { httpSigner, type MetaOf } from '@bucketdrop/react'
import { mockHandlers, mockSigner, mockUploads } from '@bucketdrop/testing'
import { z } from 'zod'
import type { albums } from './endpoint.ts'
import { base, type MyUser, typeOf } from './support.ts'

const uploads = mockUploads({
  authorize: base.authorize,
  routes: { photo: { meta: z.object({ album: z.string() }) }, note: {} },
  can: (user) => typeOf(user).is<MyUser>(true),
})

const photos = uploads.signer.route('photo')
declare const meta: MetaOf<typeof photos>
typeOf(meta).is<{ album: string }>(true)
// @ts-expect-error There is no such route.
uploads.signer.route('video')
// @ts-expect-error There is no such route.
uploads.list({ owner: 'test', route: 'video' })

export const standIn: ReturnType<typeof httpSigner<typeof uploads>> = uploads.signer
httpSigner<typeof uploads>('/api/uploads').route('note')
export const forEndpoint: ReturnType<typeof httpSigner<typeof albums>> = mockSigner()
mockHandlers(uploads)
mockHandlers(mockUploads())
mockHandlers({ path: '/files', onUploaded: (file) => typeOf(file.size).is<number>(true) })
