import type { ReactElement } from 'react'

export function Submitted({ value }: { value: unknown }): ReactElement | null {
  if (value === undefined) return null
  return (
    <figure className="step">
      <figcaption>Submitted</figcaption>
      <pre>{JSON.stringify(value, null, 2)}</pre>
    </figure>
  )
}
