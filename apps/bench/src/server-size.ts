import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build, type Rolldown } from 'vite'

interface ServerBundle {
  budgetKB: number
  /** The server's folders that hold its storage. No other constructor may bundle any of them. */
  folders: string[]
}

export const SERVER_BUNDLES: Record<string, ServerBundle> = {
  createUploads: { budgetKB: 74, folders: ['database', 'owned-files'] },
  createSignerEndpoint: { budgetKB: 76, folders: ['bucket-records', 'signer-endpoint'] },
}

/** The kB of gzip that a server's minified build loads up front for one constructor. */
export async function serverSize(name: string, bundle: ServerBundle): Promise<number> {
  const entry = join(import.meta.dirname, 'entry.js')
  const code = `import { ${name} } from '@bucketdrop/server'; globalThis.used = ${name}`
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : undefined),
        load: (id) => (id === entry ? code : undefined),
      },
    ],
    ssr: { noExternal: true },
    build: { ssr: true, minify: true, write: false, rolldownOptions: { input: entry } },
  })) as Rolldown.RolldownOutput

  const chunks = output.filter((file) => file.type === 'chunk')
  const modules = chunks.flatMap((chunk) =>
    Object.entries(chunk.modules).flatMap(([id, module]) => (module.renderedLength ? id : [])),
  )
  for (const other of Object.values(SERVER_BUNDLES))
    for (const folder of other.folders) {
      const found = modules.find((id) => id.includes(`packages/server/src/${folder}/`))
      if (found && other !== bundle) throw new Error(`${name} pulls in ${found}.`)
      // A renamed folder must not slip out of the check.
      if (!found && other === bundle) throw new Error(`${name} has no module in ${folder}/.`)
    }

  const first = new Set(chunks.filter((chunk) => chunk.isEntry))
  for (const { imports } of first)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) first.add(chunk)
  return [...first].reduce((sum, chunk) => sum + gzipSync(chunk.code, { level: 9 }).length, 0) / 1000
}
