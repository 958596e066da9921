import { Form } from '@/components/form'
import { requireUser } from '@/lib/session'
import { uploads } from '@/lib/uploads'
import { saveProfile } from './actions'
import { AvatarField } from './avatar-field'

export default async function ProfilePage() {
  const user = await requireUser()
  const saved = await uploads.attached(`avatar:${user.id}`)
  return (
    <div className="narrow">
      <h1>{user.name}</h1>
      <p className="lead">Your picture shows beside your listings and messages.</p>
      <Form save={saveProfile} button="Save profile">
        <AvatarField saved={saved} />
      </Form>
    </div>
  )
}
