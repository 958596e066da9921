import type { Capabilities, UploadedFile } from '@bucketdrop/signing-client'
import type { AddedFile, Totals, Uploader, UploadItem } from '@bucketdrop/uploader'
import { type Context, createContext, useContext, useSyncExternalStore } from 'react'

export interface PickerOptions {
  /** Lets the user pick a folder instead of files. Defaults to false. */
  directory?: boolean
  /** On a phone, opens the front (`user`) or back (`environment`) camera instead of the file picker. */
  capture?: 'user' | 'environment'
}

export interface UploadContextValue {
  /** The root's upload queue. */
  uploader: Uploader
  /** The signer's limits and features. Undefined until the signer has responded. */
  capabilities: Capabilities | undefined
  /** Whether the root is disabled, by its prop, by a disabled fieldset or inert ancestor, or by `closed`. */
  disabled: boolean
  /**
   * Set if the signer accepts no more files, which disables the root. The value is the key of a message that
   * says why.
   */
  closed: 'link_closed' | 'requestFull' | undefined
  /** Whether the user may choose several files. */
  multiple: boolean
  /** The root's `deleteOnRemove` prop. */
  deleteOnRemove: boolean
  /** The root's `reorderable` prop. */
  reorderable: boolean
  /** Whether files are being dragged over the page. Only true with `pageDrop`. */
  isOverPage: boolean
  /** The accepted types, from the `accept` prop or else from the signer. Empty means all. */
  accept: readonly string[]
  /** The root's `thumbnailUrl` prop. */
  thumbnailUrl: ((file: UploadedFile) => string | undefined) | undefined
  /** The ID of the file that the viewer shows. */
  viewing: string | undefined
  /** Opens a finished file in the viewer. Pass `undefined` to close it. */
  view(id: string | undefined): void
  /** Adds files as if the user had dropped them, so `multiple` and `disabled` apply. */
  add(files: AddedFile[]): void
  /** Announces this text to screen readers. */
  announce(words: string): void
  /** Opens the file picker. Call it from a click handler. */
  open(options?: PickerOptions): void
}

export const UploadContext: Context<UploadContextValue | undefined> = /* @__PURE__ */ createContext<
  UploadContextValue | undefined
>(undefined)

export interface RowContextValue {
  item: UploadItem
  position?: number
  count?: number
}

export const RowContext: Context<RowContextValue | undefined> = /* @__PURE__ */ createContext<
  RowContextValue | undefined
>(undefined)

/** Returns the uploader and settings of the surrounding `Upload.Root`. Throws outside one. */
export function useUploadContext(): UploadContextValue {
  const context = useContext(UploadContext)
  if (!context) throw new Error('Upload parts must be inside <UploadRoot>.')
  return context
}

/**
 * Returns the file of the surrounding `Upload.Row`, or undefined outside a row. It re-renders only when that
 * file changes.
 */
export function useUploadItem(): UploadItem | undefined {
  return useContext(RowContext)?.item
}

const never = () => () => {}

/**
 * Selects from the totals, for a part outside a row. Inside a row it returns undefined, so other files cause
 * no re-renders.
 */
export function useBatch<T>(select: (totals: Totals) => T): T | undefined {
  const { uploader } = useUploadContext()
  const isInRow = useContext(RowContext) !== undefined
  const read = (): T | undefined => (isInRow ? undefined : select(uploader.getSnapshot().totals))
  return useSyncExternalStore(isInRow ? never : uploader.subscribe, read, read)
}

export const givesUrls = ({ capabilities }: UploadContextValue): boolean =>
  Boolean(capabilities?.view || capabilities?.share)

/** A library keeps its files, so only an upload that was just made here is deleted from one. */
export const deletesOnRemove = (
  { file, result }: UploadItem,
  { deleteOnRemove, capabilities }: UploadContextValue,
): boolean =>
  Boolean(
    result &&
      result.deletable !== false &&
      deleteOnRemove &&
      capabilities?.delete &&
      (file || !capabilities.library),
  )
