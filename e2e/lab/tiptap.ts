// The lab, with the editor from docs/guides/rich-text.md.
import './main.ts'
import { Editor } from '../../.storybook/stories/tiptap/editor.tsx'

Object.assign(window, { Editor })
