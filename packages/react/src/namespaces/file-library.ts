import { FileLibrary as Styled } from '../library/file-library.tsx'
import * as parts from './file-library-parts.ts'
import { withParts } from './with-parts.ts'

/**
 * Shows the owner's files of a route with `library`, with folders, search, uploads and sharing. With `onPick`, the
 * user chooses files from it instead. For a design of your own, start with `FileLibrary.Root`.
 *
 * @example
 * <FileLibrary signer={signer} />
 */
export const FileLibrary: typeof Styled & typeof parts = /* @__PURE__ */ withParts(Styled, parts)
