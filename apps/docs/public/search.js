const MAX_RESULTS = 8
/** Pagefind wants every word on the page, so the words that only make a question are left out. */
const FILLER =
  /\b(a|an|and|can|do|does|for|how|i|in|is|it|my|of|on|the|to|use|using|what|when|where|why|with)\b|\?/gi

const box = document.querySelector('input[type=search]')
const panel = document.querySelector('#results')
const article = document.querySelector('article')

function itemFor({ meta, sub_results: sections }) {
  const weightOf = (section) =>
    section.weighted_locations.reduce((sum, { balanced_score: score }) => sum + score, 0)
  const { title, url, excerpt } = sections.toSorted((a, b) => weightOf(b) - weightOf(a))[0]
  const item = document.createElement('li')
  const link = Object.assign(document.createElement('a'), { href: url })
  link.textContent = title === meta.title ? title : `${meta.title} › ${title}`
  // Pagefind has escaped the page's text, and added only <mark>.
  item.append(link, Object.assign(document.createElement('p'), { innerHTML: excerpt }))
  return item
}

function show(items) {
  panel.hidden = !items
  article.hidden = Boolean(items)
  panel.querySelector('ol').replaceChildren(...(items ?? []))
  panel.querySelector('[role=status]').textContent =
    items?.length === 0 ? 'Nothing was found. Try fewer words.' : ''
}

box.addEventListener('input', async () => {
  const asked = box.value
  if (!asked.trim()) return show(undefined)
  const pagefind = await import('./pagefind/pagefind.js')
  const { results } = await pagefind.search(asked.replace(FILLER, ' ').trim() || asked)
  const pages = await Promise.all(results.slice(0, MAX_RESULTS).map((result) => result.data()))
  if (box.value !== asked) return
  show(pages.map(itemFor))
  scrollTo(0, 0)
})

// A result may lead to a heading on this same page.
panel.addEventListener('click', ({ target }) => target.closest('a') && show(undefined))
