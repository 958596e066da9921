import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { pagesOnDisk, ROOT, read } from './contents.ts'

const PICTURE = /\.(png|svg|webp|jpg)$/
/** Code is matched too, so that what looks like a link inside it is left alone. */
const CODE_OR_LINK = /^ *(`{3,}).*\n[\s\S]*?^ *\1$|`[^`\n]+`|\]\((?![a-z]+:)([^)#\s]*)(?:#([^)\s]*))?\)/gm

/** Where a file of the repository goes in the site. Static hosts hide folders whose names start with a dot. */
function sitePath(path: string): string {
  const moved = path.startsWith('docs/') ? path.slice('docs/'.length) : `repository/${path}`
  const plain = moved.replaceAll('/.', '/').replace(/[^\w./-]/g, '_')
  return PICTURE.test(path) || path.endsWith('.md') ? plain : `${plain}.md`
}

/** The file that a page becomes. A picture keeps its name. */
export const htmlPath = (path: string): string =>
  path.replace(/(^|\/)README\.md$/, '$1index.md').replace(/\.md$/, '.html')

/** Relative, so that the site works in any folder. Both paths are within the site. */
export const hrefTo = (from: string, to: string): string => posix.relative(posix.dirname(from), htmlPath(to))

/** A Markdown file as it is, a folder as a list of its files, and any other file as a code block. */
function markdownOf(path: string): string {
  if (path.endsWith('.md')) return read(path)
  const title = `# ${posix.basename(path)}\n\n\`${path}\`\n\n`
  if (!statSync(join(ROOT, path)).isDirectory())
    return `${title}\`\`\`\`${posix.extname(path).slice(1)}\n${read(path).trimEnd()}\n\`\`\`\`\n`
  const names = readdirSync(join(ROOT, path)).filter((name) => !/^(\.|node_modules$|dist$)/.test(name))
  const linkTo = (name: string): string => encodeURI(`${posix.basename(path)}/${name}`)
  return title + names.map((name) => `- [\`${name}\`](${linkTo(name)})\n`).join('')
}

/** The manual's pages and every file that they link to, by their paths in the site. */
export function collectPages(): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>()
  // The loop also visits the paths that are added while it runs.
  const paths = new Set(pagesOnDisk())
  const broken: string[] = []

  function siteLink(page: string, href: string, anchor?: string): string {
    const target = href ? posix.join(posix.dirname(page), decodeURI(href)).replace(/\/$/, '') : page
    if (existsSync(join(ROOT, target)) && !target.startsWith('..')) paths.add(target)
    else broken.push(`${page}: ${href}`)
    return hrefTo(sitePath(page), sitePath(target)) + (anchor ? `#${anchor}` : '')
  }

  for (const path of paths)
    files.set(
      sitePath(path),
      PICTURE.test(path)
        ? readFileSync(join(ROOT, path))
        : markdownOf(path).replace(CODE_OR_LINK, (match, _fence, href?: string, anchor?: string) =>
            href === undefined ? match : `](${siteLink(path, href, anchor)})`,
          ),
    )
  if (broken.length > 0)
    throw new Error(`These links lead to no file. Correct them, or add the files:\n${broken.join('\n')}`)
  return files
}
