import { type Context, createContext } from 'react'
import { type ClassOf, classesFrom } from './styling.ts'

export type UploaderClassName =
  | 'uploader'
  | 'dropzone'
  | 'title'
  | 'hint'
  | 'button'
  | 'panel'
  | 'list'
  | 'row'
  | 'handle'
  | 'thumbnail'
  | 'name'
  | 'summary'
  | 'error'
  | 'progress'
  | 'actions'
  | 'tool'
  | 'total'
  | 'overlay'
  | 'open'
  | 'viewer'
  | 'preview'
  | 'crop'
  | 'source'

export const ClassContext: Context<ClassOf<UploaderClassName>> = /* @__PURE__ */ createContext(
  /* @__PURE__ */ classesFrom<UploaderClassName>({}),
)
