'use server'
import { revalidatePath } from 'next/cache'
import { idFrom } from '@/lib/db'
import { formError } from '@/lib/form-error'
import { addMessage } from '@/lib/messages'
import { requireUser } from '@/lib/session'
import { uploads } from '@/lib/uploads'
import { userById } from '@/lib/users'

export async function sendMessage(
  draft: number,
  to: string,
  text: string,
  files: string[],
): Promise<{ error?: string }> {
  const user = await requireUser()
  const recipient = userById(to)
  if (!recipient) return { error: 'There is no such account.' }
  if (!text.trim() && files.length === 0) return { error: 'Write something, or attach a file.' }

  const id = idFrom(user.id, draft, to, text, files)
  try {
    await uploads.attach(`message:${id}`, files, { user, route: 'attachment' })
  } catch (error) {
    return formError(error)
  }
  addMessage({ id, sender: user.id, recipient: recipient.id, text: text.trim() })
  revalidatePath('/messages', 'layout')
  return {}
}
