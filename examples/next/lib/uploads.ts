import { createUploads } from '@bucketdrop/server'
import { sqlite } from '@bucketdrop/server/database'
import { bucket } from './bucket.ts'
import { db } from './db.ts'
import { hasReceived } from './messages.ts'
import { env, QUOTA_BYTES } from './settings.ts'
import { userOfRequest } from './users.ts'

const pictures = { accept: ['image/jpeg', 'image/png', 'image/webp'], maxSize: 20 * 1024 ** 2 }

// checkContent refuses a file that is not what it claims to be, such as a web page named photo.png.
// The browser makes small copies of each picture, in these widths.
const shared = { checkContent: true, copies: [480, 1280] }

export const uploads = createUploads({
  bucket,
  database: sqlite(db),
  // The local bucket needs none.
  secret: env.BUCKETDROP_SECRET,
  authorize: userOfRequest,
  routes: {
    avatar: { ...shared, ...pictures, visibleTo: 'everyone' },
    photo: { ...shared, ...pictures, visibleTo: 'everyone' },
    // The sender owns the file. This lets the recipient open it too.
    attachment: { ...shared, visibleTo: (user, file) => user && hasReceived(user, file.records) },
    // Files that are sent by link, or that a guest sends in answer to a request.
    transfer: { ...shared, requests: true },
    // The Files page. These files are kept until their owner deletes them.
    drive: { ...shared, library: true },
  },
  // A file cannot be deleted while an avatar, a listing or a message has it.
  can: (_user, action, file) => action !== 'delete' || file.records.length === 0,
  quota: QUOTA_BYTES,
  links: { sender: (user) => user.name, brand: { name: 'Second Hand', color: '#1d6b52' } },
})
