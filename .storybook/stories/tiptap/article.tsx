import type { Signer } from '@bucketdrop/react'
import { type ReactElement, useState } from 'react'
import { Editor } from './editor.tsx'

const START = '<h2>A week by the fjord</h2><p>Paste or drop pictures here, and keep typing as they go up.</p>'

export function Article({ signer }: { signer: Signer }): ReactElement {
  const [html, setHtml] = useState(START)
  return (
    <>
      <Editor signer={signer} defaultValue={START} onChange={setHtml} />
      <p>The HTML that you would save:</p>
      <code style={{ overflowWrap: 'anywhere' }}>{html}</code>
    </>
  )
}
