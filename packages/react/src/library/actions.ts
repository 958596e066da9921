// What the buttons, the menu and the keys do.

import type { Messages } from '../i18n/messages.ts'
import type { Text } from '../i18n/text.ts'
import { filesIn } from './calls.ts'
import { filesAmong, isReady, type LibraryEntry } from './entries.ts'
import type { LibraryContextValue } from './library-context.ts'
import { namesOf } from './library-text.ts'

export type ActionName =
  | 'upload'
  | 'uploadFolder'
  | 'newFolder'
  | 'view'
  | 'download'
  | 'share'
  | 'rename'
  | 'move'
  | 'delete'
  | 'pick'

export const ACTION_WORDS: Record<ActionName, keyof Messages> = {
  upload: 'start',
  uploadFolder: 'uploadFolder',
  newFolder: 'newFolder',
  view: 'view',
  download: 'download',
  share: 'share',
  rename: 'rename',
  move: 'moveTo',
  delete: 'delete',
  pick: 'select',
}

export async function moveAndTell(
  context: LibraryContextValue,
  text: Text,
  entries: readonly LibraryEntry[],
  to: string | undefined,
): Promise<void> {
  await context.move(entries, to)
  context.setNotice({ words: text.t('wasMoved', { name: namesOf(text, entries) }) })
}

/** Returns the function that does the action to these entries, or undefined if it does not apply to them. */
export function actionFor(
  name: ActionName,
  context: LibraryContextValue,
  text: Text,
  entries: readonly LibraryEntry[] = context.selected,
): (() => void) | undefined {
  const { canChange, capabilities, picker, report, setOverlay, signer } = context
  const only = entries.length === 1 ? entries[0] : undefined
  const canEdit = canChange && entries.length > 0
  const canRead = !picker && entries.some((entry) => entry.kind !== 'file' || isReady(entry.file))
  const tellIfNone = (hasFiles: boolean): void =>
    hasFiles ? undefined : context.setNotice({ words: text.t('noFiles') })

  async function share(): Promise<void> {
    const files = await filesIn(signer, entries, capabilities?.maxBatch)
    tellIfNone(files.length > 0)
    if (files.length) setOverlay({ type: 'share', entries, files })
  }

  const actions: Record<ActionName, [applies: unknown, run: () => void]> = {
    upload: [canChange, () => context.chooseFiles(false)],
    uploadFolder: [canChange, () => context.chooseFiles(true)],
    newFolder: [canChange, () => setOverlay({ type: 'newFolder' })],
    view: [canRead && only, () => only && context.open(only)],
    download: [canRead, () => report(context.download(entries).then(tellIfNone))],
    // A presigned link holds one file.
    share: [
      canRead && (capabilities?.links || (capabilities?.share && only?.kind === 'file')),
      () => report(share()),
    ],
    rename: [canEdit && only, () => setOverlay({ type: 'rename', entries })],
    move: [canEdit, () => setOverlay({ type: 'move', entries })],
    delete: [canEdit, () => report(context.delete(entries))],
    pick: [
      picker && entries.length && entries.length <= picker.maxFiles,
      () => picker?.pick(filesAmong(entries)),
    ],
  }
  const [applies, run] = actions[name]
  return applies ? run : undefined
}
