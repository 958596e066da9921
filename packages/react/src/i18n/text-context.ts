import { type Context, createContext } from 'react'
import type { Text } from './text.ts'

/** It has no English default, so that `<StoredImage>` can read the locale without loading all the strings. */
export const TextContext: Context<Text | undefined> = /* @__PURE__ */ createContext<Text | undefined>(
  undefined,
)
