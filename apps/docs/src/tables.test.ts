import { expect, test } from 'vitest'
import { read } from './contents.ts'
import { pagesWithTables } from './tables.ts'

test('the tables of props and options say what the doc comments say', () => {
  const pages = pagesWithTables()
  expect(pages.get('docs/reference/server.md')).toContain('| `can(user, action, file)` | Narrows')
  for (const [page, text] of pages) expect(read(page), 'Run npm run docs:build.').toBe(text)
})
