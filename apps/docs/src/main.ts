import { writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import sirv from 'sirv'
import { buildSite } from './build.ts'
import { ROOT, readContents } from './contents.ts'
import { llmsIndex } from './llms.ts'
import { pagesWithTables } from './tables.ts'

for (const [page, text] of pagesWithTables()) writeFileSync(join(ROOT, page), text)
const site = join(ROOT, 'apps/docs/dist')
writeFileSync(join(ROOT, 'llms.txt'), llmsIndex(readContents(), 'docs/'))
await buildSite(site)
console.log("Wrote the manual's tables, llms.txt, and the site in apps/docs/dist.")

if (!process.argv.includes('--no-serve')) {
  const server = createServer(sirv(site, { dev: true }))
  server.on('error', (error) => {
    console.error(`${error.message}. Set PORT to a free port.`)
    process.exitCode = 1
  })
  server.listen(Number(process.env.PORT ?? 6007), '127.0.0.1', () =>
    console.log(`The manual is at http://127.0.0.1:${(server.address() as AddressInfo).port}`),
  )
}
