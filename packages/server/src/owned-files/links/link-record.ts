import type { LinkRow } from '../../database/links.ts'
import type { LinkedFile, LinkRecord } from '../../links/link-record.ts'
import type { Setup } from '../common/setup.ts'
import { copyKeyOf } from '../common/viewing.ts'

const GONE: LinkedFile = { key: '', name: '', size: 0, type: '', uploadId: null }

/** A link's row as the code that both constructors share takes it. A deleted file keeps its place, and no more. */
export function recordOf({ endpointName }: Setup, row: LinkRow): LinkRecord {
  const common = {
    ...row.settings,
    version: 2,
    endpoint: endpointName,
    owner: row.owner,
    expires: row.expiresAt,
  }
  if (row.kind !== 'download') return { ...common, kind: 'request' }
  const files = row.places.map(({ file }): LinkedFile => {
    if (!file) return GONE
    const { id, key, name, size, type, appearance } = file
    return {
      key,
      name,
      size,
      type,
      uploadId: id,
      appearance,
      thumbnailKey: copyKeyOf(file, appearance?.copies?.[0]?.width),
    }
  })
  return { ...common, kind: 'download', files }
}

/** The row without the places of its deleted files, for what the app is told. */
export const withoutGone = (row: LinkRow): LinkRow => ({
  ...row,
  places: row.places.filter(({ file }) => file),
})
