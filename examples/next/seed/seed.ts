import { readFile } from 'node:fs/promises'
import { allListings, writeListing } from '../lib/listings.ts'
import { uploads } from '../lib/uploads.ts'
import { type User, userById } from '../lib/users.ts'
import LISTINGS from './listings.json' with { type: 'json' }

async function picture(name: string): Promise<File> {
  return new File([await readFile(`seed/pictures/${name}.webp`)], `${name}.webp`, { type: 'image/webp' })
}

async function uploadPicture(user: User, name: string) {
  // There is no browser here to measure the picture and make its small copy, so we supply both.
  return uploads.upload(user, await picture(name), {
    route: 'photo',
    image: { width: 1280, height: 960 },
    copies: [{ width: 480, blob: await picture(`${name}-small`) }],
  })
}

/** Fills an empty marketplace with a few listings. */
export async function seed(): Promise<void> {
  if (allListings().length > 0) return
  for (const [index, { pictures, ...fields }] of LISTINGS.entries()) {
    const [id, user] = [String(index + 1), userById(fields.seller) as User]
    const photos = await Promise.all(pictures.map((name) => uploadPicture(user, name)))
    await uploads.attach(`listing:${id}`, photos, { user })
    writeListing({ id, ...fields })
  }
}
