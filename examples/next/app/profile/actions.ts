'use server'
import { revalidatePath } from 'next/cache'
import { redirect } from 'next/navigation'
import { formError } from '@/lib/form-error'
import { requireUser } from '@/lib/session'
import { uploads } from '@/lib/uploads'

export async function saveProfile(form: FormData) {
  const user = await requireUser()
  try {
    // The sweep later deletes the old avatar.
    await uploads.attach(`avatar:${user.id}`, form.get('avatar'), { user, route: 'avatar' })
  } catch (error) {
    return formError(error)
  }
  revalidatePath('/', 'layout')
  redirect('/')
}
