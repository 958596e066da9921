export interface ByteCollector {
  readonly size: number
  add(chunk: Uint8Array): void
  /** Returns the bytes, and starts again with none. */
  take(): Uint8Array<ArrayBuffer>
}

/**
 * Copies chunks into one buffer. A sender chooses how a body is split, and a chunk that is kept costs hundreds
 * of bytes even if it holds only one.
 */
export function collectBytes(): ByteCollector {
  let buffer = new Uint8Array(0)
  let size = 0
  return {
    get size() {
      return size
    },
    add(chunk) {
      if (size + chunk.length > buffer.length) {
        const larger = new Uint8Array(Math.max(size + chunk.length, buffer.length * 2))
        larger.set(buffer)
        buffer = larger
      }
      buffer.set(chunk, size)
      size += chunk.length
    },
    take() {
      const bytes = buffer.subarray(0, size)
      buffer = new Uint8Array(0)
      size = 0
      return bytes
    },
  }
}
