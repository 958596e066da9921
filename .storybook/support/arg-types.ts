import type { ArgTypes } from '@storybook/react-vite'

/**
 * A list offers its values. Numbers are offered too, since a number field would start at 0, which most props refuse.
 * An `example` makes it a JSON editor. Only a prop whose effect a visitor can see has a control.
 */
type Control =
  | 'boolean'
  | 'text'
  | false
  | (string | number)[]
  | { labels: Record<number, string>; several?: boolean }
  | { example: object }
export type PropRow = [name: string, type: string, control: Control, description: string, fallback?: string]

function controlOf(control: Control): ArgTypes[string] {
  if (Array.isArray(control)) return { control: 'inline-radio', options: control }
  if (typeof control !== 'object') return { control }
  if ('example' in control) return { control: 'object', example: control.example }
  const { labels, several } = control
  return {
    control: { type: several ? 'inline-check' : 'select', labels },
    options: Object.keys(labels).map(Number),
  }
}

export function describeProps(rows: PropRow[]): ArgTypes {
  return Object.fromEntries(
    rows.map(([name, type, control, description, fallback]) => {
      const argType = controlOf(control)
      return [
        name,
        {
          ...argType,
          description: description + (argType.example ? ` Try \`${JSON.stringify(argType.example)}\`.` : ''),
          table: { type: { summary: type }, defaultValue: fallback ? { summary: fallback } : undefined },
        },
      ]
    }),
  )
}

/** For a story in which these props would do nothing. */
export const withoutControls = (...names: string[]): ArgTypes =>
  Object.fromEntries(names.map((name) => [name, { control: false }]))

export const megabytes = (...sizes: number[]): Control => ({
  labels: Object.fromEntries(sizes.map((size) => [size * 1024 ** 2, `${size} MB`])),
})

/** The props of every styled component. `messages` and `part` are examples that show in its stories. */
export const commonProps = (messages: Record<string, string>, part = 'button'): PropRow[] => [
  [
    'theme',
    "'light' | 'dark' | 'system'",
    ['light', 'dark', 'system'],
    'Unset, it follows a `.dark` or `[data-theme]` ancestor.',
  ],
  ['locale', 'Locale', false, 'One from `@bucketdrop/react/locales`. Try them in the toolbar.'],
  ['messages', 'Partial<Messages>', { example: messages }, 'Replaces single strings, errors included.'],
  ['classNames', 'Record<part, string>', { example: { [part]: 'outlined' } }, 'Your class for each part.'],
]

/** The `parameters` of a component that has a docs page. `anatomy` names a file in `stories/anatomy`. */
export const documented = (anatomy: string, description: string): object => ({
  anatomy,
  controls: { disable: false },
  docs: { description: { component: description } },
})
