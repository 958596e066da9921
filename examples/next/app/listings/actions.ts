'use server'
import { revalidatePath } from 'next/cache'
import { redirect } from 'next/navigation'
import { idFrom } from '@/lib/db'
import { formError } from '@/lib/form-error'
import { listingById, writeListing } from '@/lib/listings'
import { requireUser } from '@/lib/session'
import { uploads } from '@/lib/uploads'

export async function saveListing(savedId: string | null, form: FormData) {
  const user = await requireUser()
  // attach checks who may use the files. Who may change the record is for the app to check.
  if (savedId !== null && listingById(savedId)?.seller !== user.id)
    return { error: 'This listing is not yours.' }
  const id = savedId ?? idFrom(user.id, form.get('draft'))

  const title = String(form.get('title') ?? '').trim()
  const price = Number(form.get('price'))
  const description = String(form.get('description') ?? '')
  const photos = form.getAll('photos').filter(Boolean)
  if (!title) return { error: 'Give the listing a title.' }
  if (!Number.isSafeInteger(price) || price < 0) return { error: 'Give the price in whole euros.' }
  if (photos.length === 0) return { error: 'Add at least one photo.' }
  if (photos.length > 8) return { error: 'A listing can have 8 photos at most.' }

  try {
    // Replaces the listing's photos. The sweep later deletes those that were removed.
    await uploads.attach(`listing:${id}`, photos, { user, route: 'photo' })
  } catch (error) {
    return formError(error)
  }
  writeListing({ id, seller: user.id, title, price, description })
  revalidatePath('/', 'layout')
  redirect(`/listings/${id}`)
}
