// Writes the elements that a story renders as JSX, and notes what that JSX needs around it.

import * as bucketdrop from '@bucketdrop/react'
import * as locales from '@bucketdrop/react/locales'
import { Fragment, isValidElement, type ReactElement, type ReactNode } from 'react'
import { isMockUrl } from '../backend.ts'
import { fileExporting, fileName } from './example-files.ts'
import { isPlain, literal } from './literal.ts'

export interface Needs {
  /** The names to import from each module. */
  imports: Map<string, Set<string>>
  /** The type of each value that the app supplies. */
  props: Map<string, string>
  /** The paths of the example files that are used. */
  files: Set<string>
  signer?: boolean
  uploader?: boolean
}

export const LIBRARY = '@bucketdrop/react'
const WIDTH = 80

export function importing(needs: Needs, module: string, name: string): string {
  needs.imports.set(module, (needs.imports.get(module) ?? new Set<string>()).add(name))
  return name.replace('type ', '')
}

export const indent = (text: string): string => text.replace(/^/gm, '  ')

const nameIn = (module: object, value: unknown): string | undefined =>
  Object.entries(module).find(([, each]) => each === value)?.[0]

const has = (value: unknown, key: string): boolean => typeof value === 'object' && !!value && key in value
const isFile = (value: unknown): boolean => has(value, 'size') && has(value, 'name')

function fromExample(name: string, needs: Needs): string | undefined {
  const path = name && fileExporting(name)
  if (!path) return undefined
  needs.files.add(path)
  return importing(needs, `./${fileName(path)}`, name)
}

function tagOf({ type }: ReactElement, needs: Needs): string {
  if (typeof type === 'string') return type
  if (type === Fragment) return ''
  const exported = nameIn(bucketdrop, type)
  if (exported) return importing(needs, LIBRARY, exported)
  return fromExample(type.name, needs) ?? type.name
}

function expressionOf(tag: string, name: string, value: unknown, needs: Needs): string {
  const fromApp = (prop: string, type: string): string => {
    needs.props.set(prop, type)
    return prop
  }
  const fileType = (): string => importing(needs, LIBRARY, 'type UploadedFile')
  if (name === 'signer' || name === 'uploader') {
    needs.signer = needs[name] = true
    return name
  }
  const locale = nameIn(locales, value)
  if (locale) return importing(needs, `${LIBRARY}/locales`, locale)
  if (isFile(value)) return fromApp('file', fileType())
  if (Array.isArray(value) && isFile(value[0])) return fromApp('files', `${fileType()}[]`)
  if (typeof value === 'string' && isMockUrl(value)) return fromApp('url', 'string')
  if (isValidElement(value)) return writeJsx(value, needs)
  const example = typeof value === 'function' && fromExample(value.name, needs)
  if (example) return example
  if (!isPlain(value))
    return fromApp(name, `${importing(needs, 'react', 'type ComponentProps')}<typeof ${tag}>['${name}']`)
  const hasVariables = name === 'style' && Object.keys(value as object).some((key) => key.startsWith('--'))
  return literal(value) + (hasVariables ? ` as ${importing(needs, 'react', 'type CSSProperties')}` : '')
}

function attributeOf(tag: string, name: string, value: unknown, needs: Needs): string {
  if (value === true) return name
  const expression = expressionOf(tag, name, value, needs)
  return /^'[^"&\\]*'$/.test(expression) ? `${name}="${value}"` : `${name}={${expression}}`
}

export function writeJsx(node: ReactNode, needs: Needs): string {
  if (Array.isArray(node))
    return node
      .map((child) => writeJsx(child, needs))
      .filter(Boolean)
      .join('\n')
  if (typeof node === 'string') return /[<>{}&]/.test(node) ? `{${literal(node)}}` : node
  if (!isValidElement<{ children?: ReactNode }>(node)) return ''
  const tag = tagOf(node, needs)
  const { children, ...props } = node.props
  const attributes = Object.entries(props)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => Number(b === 'signer') - Number(a === 'signer'))
    .map(([name, value]) => attributeOf(tag, name, value, needs))
  const inOneLine = [tag, ...attributes].join(' ')
  const fits = inOneLine.length <= WIDTH
  const opening = fits ? inOneLine : `${tag}\n${indent(attributes.join('\n'))}\n`
  const content = writeJsx(children, needs)
  return content ? `<${opening}>\n${indent(content)}\n</${tag}>` : `<${opening}${fits ? ' ' : ''}/>`
}
