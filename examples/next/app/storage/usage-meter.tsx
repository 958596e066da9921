import { formatBytes } from '@/lib/format'
import { QUOTA_BYTES } from '@/lib/settings'
import { uploads } from '@/lib/uploads'
import type { User } from '@/lib/users'

export async function UsageMeter({ user }: { user: User }) {
  // An upload reserves its space when it begins, so bytes includes uploadingBytes.
  const { bytes, uploadingBytes } = await uploads.usage(user.id)
  return (
    <div className="panel">
      <b>{`${formatBytes(bytes)} of ${formatBytes(QUOTA_BYTES)} used`}</b>
      <meter aria-label="Storage used" value={bytes} max={QUOTA_BYTES} />
      {uploadingBytes > 0 && (
        <small>{`${formatBytes(uploadingBytes)} of that is reserved for unfinished uploads.`}</small>
      )}
    </div>
  )
}
