// The source of the components that the stories are made of.

const SOURCES = new Map(
  Object.entries(
    import.meta.glob<string>(
      [
        '../../stories/**/*.{ts,tsx,css}',
        '../../shadcn/*.tsx',
        '!**/*.stories.tsx',
        '!**/{hosts,playground}/*',
      ],
      { query: '?raw', import: 'default', eager: true },
    ),
  ).map(([path, text]) => [path.slice('../..'.length), text]),
)

const RELATIVE_IMPORT = /(?<=^(?:import|import .* from|\} from) ')\.[^']+/gm

export const fileName = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

export const sourceAt = (path: string): string | undefined => SOURCES.get(path)

/** The path of the file that exports a component of this name. */
export function fileExporting(name: string): string | undefined {
  const declaration = new RegExp(`^export (function|const) ${name}\\b`, 'm')
  return [...SOURCES].find(([path, text]) => !path.includes('/anatomy/') && declaration.test(text))?.[0]
}

/** These files and all that they import, by name, as if they were in one folder. */
export function withImports(paths: Iterable<string>): [name: string, text: string][] {
  const all = new Set(paths)
  const files: [string, string][] = []
  for (const path of all) {
    const text = SOURCES.get(path)?.replace(RELATIVE_IMPORT, (imported) => {
      all.add(new URL(imported, `file://${path}`).pathname)
      return `./${fileName(imported)}`
    })
    if (text) files.push([fileName(path), text])
  }
  return files
}
