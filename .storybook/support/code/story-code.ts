// The code that a visitor copies. It is written from what the story renders, so it follows the controls.

import { LocaleProvider } from '@bucketdrop/react'
import * as locales from '@bucketdrop/react/locales'
import type { Decorator, StoryContext } from '@storybook/react-vite'
import { createElement, type ReactNode } from 'react'
import { emitTransformCode, useEffect } from 'storybook/preview-api'
import { withImports } from './example-files.ts'
import { literal } from './literal.ts'
import { importing, indent, LIBRARY, type Needs, writeJsx } from './write-jsx.ts'

function elementOf(context: StoryContext): ReactNode {
  const element = (context.originalStoryFn as (...given: unknown[]) => ReactNode)(context.args, context)
  const locale = Object.values(locales).find(({ code }) => code !== 'en' && code === context.globals.locale)
  return locale ? createElement(LocaleProvider, { locale }, element) : element
}

function setupOf(needs: Needs, { backend, setup }: StoryContext['parameters']): string {
  const serverOptions = (!backend?.repair && backend?.uploads) || {}
  for (const name of setup?.imports ?? []) importing(needs, LIBRARY, name)
  const server = Object.keys(serverOptions).length
    ? `// On the server, createUploads also has ${literal(serverOptions)}\n`
    : ''
  return [
    setup?.code,
    needs.signer && `${server}const signer = ${importing(needs, LIBRARY, 'httpSigner')}('/api/uploads')`,
    needs.uploader && `const uploader = ${importing(needs, LIBRARY, 'createUploader')}({ signer })`,
  ]
    .filter(Boolean)
    .join('\n')
}

function componentOf(jsx: string, { props }: Needs): string {
  const types = [...props].map(([name, type]) => `${name}: ${type}`).join('; ')
  const parameter = props.size ? `{ ${[...props.keys()].join(', ')} }: { ${types} }` : ''
  const note = props.has('files') ? '// On the server, uploads.attached(record) gives these files.\n' : ''
  const body = jsx.includes('\n') ? `(\n${indent(jsx)}\n)` : jsx
  return `${note}export function Example(${parameter}) {\n${indent(`return ${body}`)}\n}`
}

/** A story's `parameters` may add what its JSX does not show: `stylesheets`, and `setup` with `imports` and `code`. */
export function storyCode(context: StoryContext): string {
  const { stylesheets = [`${LIBRARY}/styles.css`] } = context.parameters
  const needs: Needs = { imports: new Map(), props: new Map(), files: new Set() }
  const component = componentOf(writeJsx(elementOf(context), needs), needs)
  const setup = setupOf(needs, context.parameters)
  const imports = [
    ...stylesheets.map((sheet: string) => `import '${sheet}'`),
    ...[...needs.imports]
      .sort(([a], [b]) => Number(a.startsWith('.')) - Number(b.startsWith('.')))
      .map(([module, names]) => `import { ${[...names].sort().join(', ')} } from '${module}'`),
  ].join('\n')
  return [
    [imports, setup, component].filter(Boolean).join('\n\n'),
    ...withImports(needs.files).map(([name, text]) => `// File: ${name}\n${text.trim()}`),
  ].join('\n\n')
}

/** Storybook asks for the code again only when its own idea of the JSX changes, which the toolbar does not do. */
export const withCode: Decorator = (story, context) => {
  useEffect(() => void emitTransformCode('Replaced by storyCode', context))
  return story()
}
