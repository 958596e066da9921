import { encode } from 'uqr'

/** A QR code as an SVG path, with its quiet zone. Throws if the text is too long for any code. */
export function qrCodeOf(text: string): { size: number; path: string } {
  const { data, size } = encode(text, { border: 4 })
  const path = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join('')
  return { size, path }
}
