/** Text with `{placeholders}`, or a set of plural forms, of which `{count}` selects one. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string })

/** Formats numbers and strings in one language, for the components and for the endpoint's pages. */
export interface Formats {
  number(value: number, options?: Intl.NumberFormatOptions): string
  fill(message: Message, values?: Record<string, string | number>): string
  size(bytes: number): string
}

const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte']

// Making a formatter costs far more than using it.
const formatters = new Map<string, Intl.NumberFormat>()

export function formatsFor(code: string): Formats {
  const plurals = new Intl.PluralRules(code)

  function number(value: number, options: Intl.NumberFormatOptions = {}): string {
    const key = code + JSON.stringify(options)
    const formatter = formatters.get(key) ?? new Intl.NumberFormat(code, options)
    formatters.set(key, formatter)
    return formatter.format(value)
  }

  return {
    number,
    fill(message, values = {}) {
      const template =
        typeof message === 'string'
          ? message
          : (message[plurals.select(Number(values.count))] ?? message.other)
      return template.replace(/\{(\w+)\}/g, (_, name) => {
        const value = values[name] ?? ''
        return typeof value === 'number' ? number(value) : value
      })
    },
    size(bytes) {
      // The unit changes at 1,000, so that there are never four digits.
      const power = Math.min(4, Math.floor(Math.log2(Math.max(1, bytes * 1.024)) / 10))
      const value = bytes / 1024 ** power
      // Arabic spells out "kilobyte" in its short form, which leaves a row no room for a second size.
      const unitDisplay = power ? (/^ar\b/.test(code) ? 'narrow' : 'short') : 'long'
      return number(value, {
        style: 'unit',
        unit: SIZE_UNITS[power],
        unitDisplay,
        maximumFractionDigits: power && value < 100 ? 1 : 0,
      })
    },
  }
}
