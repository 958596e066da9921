import type { Meta, StoryObj } from '@storybook/react-vite'
import type { BackendSettings } from '../support/backend.ts'
import { Article } from './tiptap/article.tsx'

const backend: BackendSettings = { allowView: () => true, copies: [320], bytesPerSecond: 200_000 }

const meta: Meta = { title: 'Rich text', parameters: { backend } }
export default meta

export const Tiptap: StoryObj = { render: (_, { loaded }) => <Article signer={loaded.signer} /> }
