/** Windows keeps these names for devices, with any extension. */
const DEVICE = /^(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)/i
/** Linux and macOS allow this many bytes. Windows allows as many UTF-16 units, which is never less. */
const MAX_NAME_BYTES = 255

const bytesIn = (text: string): number => new TextEncoder().encode(text).length

/** Shortens `stem` until `ending` fits after it. */
function fitted(stem: string, ending: string): string {
  const { read } = new TextEncoder().encodeInto(stem, new Uint8Array(MAX_NAME_BYTES - bytesIn(ending)))
  // Windows drops a trailing dot or space.
  return (stem.slice(0, read) + ending).replace(/[. ]$/, '_')
}

/** Upper case first, since Windows compares that way, and both σ and ς become Σ. */
const folded = (name: string): string => name.toUpperCase().toLowerCase()

/** Makes names that Windows, macOS and Linux can all create in one folder. */
export function zipNames(names: readonly string[]): string[] {
  const taken = new Set<string>()
  return names.map((given) => {
    // File names are untrusted input.
    const safe =
      given
        .normalize()
        .replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069/\\<>:"|?*]/gu, '_')
        .replace(/[. ]$/, '_')
        .replace(DEVICE, '_$&') || '_'
    const [, stem = safe, extension = ''] = /^(.+)(\.[^.]{1,32})$/su.exec(safe) ?? []
    let name = fitted(stem, extension)
    for (let copy = 2; taken.has(folded(name)); copy++) name = fitted(stem, ` (${copy})${extension}`)
    taken.add(folded(name))
    return name
  })
}

/** Like `zipNames`, for files in folders. Each path is a list of folders, followed by the file's name. */
export function zipPaths(paths: readonly (readonly string[])[]): string[] {
  // A file and a folder cannot share a name either, so they are named together.
  const items = new Map<string | number, { name: string; members: number[] }>()
  for (const [index, [name = '', ...below]] of paths.entries()) {
    const key = below.length ? name : index
    const item = items.get(key) ?? { name, members: [] }
    items.set(key, item)
    item.members.push(index)
  }
  const names = zipNames([...items.values()].map(({ name }) => name))
  const result: string[] = []
  for (const [at, [key, { members }]] of [...items].entries()) {
    const inner = typeof key === 'string' && zipPaths(members.map((index) => paths[index]?.slice(1) ?? []))
    for (const [place, index] of members.entries())
      result[index] = names[at] + (inner ? `/${inner[place]}` : '')
  }
  return result
}
