import { StoredFiles as Styled } from '../stored-files/stored-files.tsx'
import * as parts from './stored-files-parts.ts'
import { withParts } from './with-parts.ts'

/**
 * Shows stored files as a list or gallery, with a viewer, downloads and selection. It loads no upload code.
 * For a design of your own, use the unstyled parts, starting with `StoredFiles.Root`.
 *
 * @example
 * <StoredFiles signer={signer} files={files} variant="gallery" />
 */
export const StoredFiles: typeof Styled & typeof parts = /* @__PURE__ */ withParts(Styled, parts)
