const quoted = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`

const MiB = 1024 ** 2

/** Whether `literal` can write this value. */
export function isPlain(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function'
  const isData = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
  return isData && Object.values(value).every(isPlain)
}

/** Writes a value as a person would in TypeScript. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quoted(value)
  if (typeof value === 'number' && value > 0 && value % MiB === 0) return `${value / MiB} * 1024 ** 2`
  if (typeof value === 'function') return '…'
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (typeof value !== 'object' || value === null) return String(value)
  const fields = Object.entries(value).map(
    ([key, each]) => `${/^[a-z_]\w*$/i.test(key) ? key : quoted(key)}: ${literal(each)}`,
  )
  return fields.length ? `{ ${fields.join(', ')} }` : '{}'
}
