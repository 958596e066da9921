import type { UploadItem } from '../types.ts'
import type { FileTable } from './file-table.ts'
import { type Row, sameRows } from './stored-files.ts'

let count = 0

export const isFromApp = ({ id }: UploadItem): boolean => id.startsWith('stored-')

/**
 * Replaces the finished files with `rows`, in order. A row that stays keeps its ID, and so its thumbnail and
 * focus. Unfinished rows, and finished ones that `shouldKeep` accepts, keep their positions.
 */
export function setStored(
  table: FileTable,
  rows: Row[],
  forget: (id: string) => void,
  shouldKeep?: (item: UploadItem) => boolean,
): void {
  const items = table.snapshot().files
  const isListed = (item: UploadItem): boolean => item.status === 'done' || isFromApp(item)
  const byKey = new Map<string | undefined, UploadItem[]>()
  for (const item of items.filter(isListed))
    byKey.set(item.result?.key, [...(byKey.get(item.result?.key) ?? []), item])

  const ids = rows.map((row) => {
    const known = byKey.get(row.result?.key)?.shift()
    const id = known?.id ?? `stored-${++count}`
    if (!known || !sameRows([row], [known])) table.set({ ...known, error: undefined, ...row, id })
    return id
  })
  const staying = new Set(ids)
  const old = new Set(items.map(({ id }) => id))
  // Each other row keeps its position relative to the rows that stay, counted from the top, or else goes last.
  const places = ids.flatMap((id, index) => (old.has(id) ? index : []))
  const others: string[][] = []
  let passed = 0
  for (const item of items) {
    if (staying.has(item.id)) passed++
    else if (isListed(item) && !shouldKeep?.(item)) forget(item.id)
    else {
      const place = places[passed] ?? ids.length
      others[place] ??= []
      others[place].push(item.id)
    }
  }
  table.arrange([...ids, undefined].flatMap((id, index) => [...(others[index] ?? []), ...(id ? [id] : [])]))
}
