import { DatabaseSync } from 'node:sqlite'
import { type DataOf, httpSigner, type RouteOf, Uploader } from '@bucketdrop/react'
import { type Bucket, createUploads } from '@bucketdrop/server'
import { postgres, sqlite } from '@bucketdrop/server/database'
import { PGlite } from '@electric-sql/pglite'
import { Pool } from 'pg'
import { z } from 'zod'

declare const bucket: Bucket
const is = <Expected,>(value: Expected) => value

export const databases = [postgres(new Pool()), postgres(new PGlite()), sqlite(new DatabaseSync(''))]

const uploads = createUploads({
  bucket,
  authorize: async (request) => ({ id: 1, owner: request.url, isAdmin: true }),
  can: (user, action, file) => action !== 'delete' || user.isAdmin || file.records.length === 0,
  routes: {
    photo: {
      meta: z.object({ album: z.string(), year: z.string().transform(Number) }),
      beforeUpload: (file, user) => is<number>(file.meta.year) + is<number>(user.id),
      onUploaded: async (file) => ({ album: is<string>(file.meta.album), at: new Date() }),
    },
    attachment: { maxSize: 5, visibleTo: (user, file) => user?.isAdmin && file.records.includes('a') },
    csv: { onUploaded: async (file, user) => (await file.read()).locked && user.isAdmin },
    drive: {},
  },
})
const user = { id: 1, owner: 'a', isAdmin: false }
const signer = httpSigner<typeof uploads>('/api/uploads')

is<DataOf<RouteOf<typeof uploads, 'photo'>>>({ album: 'a', at: 'a date becomes text' })
// @ts-expect-error: there is no such route
signer.route('foto')
// @ts-expect-error: there is no such route
uploads.attach('a', [], { user, route: 'foto' })
// @ts-expect-error: the user lacks isAdmin
uploads.attach('a', [], { user: { id: 1 } })
// @ts-expect-error: year is missing
uploads.upload(user, new File([], 'a'), { route: 'photo', meta: { album: 'a' } })

export const pages = [
  <Uploader
    key={1}
    signer={signer.route('photo')}
    meta={{ album: 'a', year: '1' }}
    onUploaded={(file) => is<string | undefined>(file.data?.album)}
  />,
  // @ts-expect-error: album must be a string
  <Uploader key={2} signer={signer.route('photo')} meta={{ album: 1, year: '1' }} />,
  <Uploader key={3} signer={signer.route('drive')} name="files" defaultFiles={await uploads.attached('a')} />,
  <Uploader key={4} signer={signer.route('csv')} onUploaded={(file) => is<boolean | undefined>(file.data)} />,
  <Uploader key={5} signer={httpSigner('/api/uploads').route('anything')} />,
]

const plain = createUploads({
  bucket,
  authorize: () => ({ id: 'a' }),
  routes: { one: { accept: ['image/*'] } },
})
httpSigner<typeof plain>('/api/uploads').route('one')
// @ts-expect-error: there is no such route
httpSigner<typeof plain>('/api/uploads').route('two')

// The compiler infers least from routes that have nothing but hooks.
const authorize = (_: Request) => ({ id: 'a', isAdmin: true })
const viewed = createUploads({
  bucket,
  authorize,
  routes: { one: { visibleTo: (user, file) => user?.isAdmin && file.records.includes('a') } },
})
const read = createUploads({
  bucket,
  authorize: (request) => ({ id: request.url, isAdmin: true }),
  routes: { csv: { onUploaded: async (file, user) => user.isAdmin && file.size } },
})
httpSigner<typeof viewed>('/api/uploads').route('one')
// @ts-expect-error: there is no such route
httpSigner<typeof viewed>('/api/uploads').route('two')
is<DataOf<RouteOf<typeof read, 'csv'>>>(1)
// @ts-expect-error: the hook returns no text
is<DataOf<RouteOf<typeof read, 'csv'>>>('1')
// @ts-expect-error: there is no such rule
createUploads({ bucket, authorize, routes: { one: { maxSizes: 1 } } })
