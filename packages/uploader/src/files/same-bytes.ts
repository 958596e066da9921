const CHUNK = 4 * 1024 ** 2

export async function haveSameBytes(a: File, b: File): Promise<boolean> {
  for (let start = 0; a !== b && start < a.size; start += CHUNK) {
    const read = async (file: File) => new Uint8Array(await file.slice(start, start + CHUNK).arrayBuffer())
    const [left, right] = await Promise.all([read(a), read(b)])
    for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false
  }
  return true
}
