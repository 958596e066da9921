import { Marked, Renderer } from 'marked'
import Prism from 'prismjs'
import loadLanguages from 'prismjs/components/index.js'
import type { Contents } from './contents.ts'
import { hrefTo } from './pages.ts'

loadLanguages(['typescript', 'jsx', 'tsx', 'bash', 'json', 'python', 'yaml'])

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)

/** As on GitHub, so that one link works in both places. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')

const markdown = new Marked({
  renderer: {
    heading({ depth, text, tokens }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`
    },
    code({ text, lang = '' }) {
      const grammar = Prism.languages[lang]
      const code = grammar ? Prism.highlight(text, grammar, lang) : escapeHtml(text)
      // Code would fill the search results with imports.
      return `<pre tabindex="0" data-pagefind-ignore><code>${code}</code></pre>\n`
    },
    // The screenshots have two pixels for each CSS pixel.
    image: ({ href, text }) =>
      `<img ${href.endsWith('.png') ? `srcset="${href} 2x"` : `src="${href}"`} alt="${escapeHtml(text)}">`,
    // On a phone, each row becomes a card, whose cells need their columns' names.
    table(table) {
      const labels = table.header.map(({ text }) => escapeHtml(text.replaceAll('`', '')))
      let cell = 0
      return Renderer.prototype.table
        .call(this, table)
        .replace('<thead>', '<thead data-pagefind-ignore>')
        .replace(/<td\b/g, () => `<td data-label="${labels[cell++ % labels.length]}"`)
    },
  },
})

function navigation(path: string, { sections }: Contents): string {
  const link = ({ title, path: to }: { title: string; path: string }): string =>
    `<li><a href="${hrefTo(path, to)}"${to === path ? ' aria-current="page"' : ''}>${escapeHtml(title)}</a></li>`
  return sections
    .map(({ title, entries }) => `<h2>${escapeHtml(title)}</h2><ul>${entries.map(link).join('')}</ul>`)
    .join('')
}

/** Only the pages that the manual's index lists are searched. */
export function renderPage(path: string, text: string, contents: Contents): string {
  const title = escapeHtml(/^# (.+)/m.exec(text)?.[1]?.replaceAll('`', '') ?? '')
  const isListed = contents.sections.some(({ entries }) => entries.some((entry) => entry.path === path))
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Bucketdrop</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${hrefTo(path, 'site.css')}">
<script type="module" src="${hrefTo(path, 'search.js')}"></script>
<header>
<a href="${hrefTo(path, 'README.md')}">Bucketdrop</a>
<input type="search" aria-label="Search the manual" placeholder="Search">
<a href="#pages" class="to-pages">Pages</a>
</header>
<main>
<section id="results" aria-label="Search results" hidden><p role="status"></p><ol></ol></section>
<article${isListed ? ' data-pagefind-body' : ''}>${markdown.parse(text)}</article>
</main>
<nav id="pages" aria-label="Pages">${navigation(path, contents)}</nav>
</html>
`
}
