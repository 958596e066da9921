import { type Context, createContext } from 'react'
import { type ClassOf, classesFrom } from '../common/styling.ts'

export type LibraryClassName =
  | 'button'
  | 'tool'
  | 'input'
  | 'select'
  | 'entries'
  | 'entry'
  | 'thumbnail'
  | 'name'
  | 'summary'
  | 'progress'
  | 'menu'
  | 'dialog'
  | 'viewer'
  | 'preview'

export const LibraryClassContext: Context<ClassOf<LibraryClassName>> = /* @__PURE__ */ createContext(
  /* @__PURE__ */ classesFrom<LibraryClassName>({}),
)
