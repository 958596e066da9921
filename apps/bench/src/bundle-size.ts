import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build, type Rolldown } from 'vite'

/** In kB of gzip, without React. */
export interface BundleSize {
  firstLoadKB: number
  /** The first load, and what the upload of a file that is no picture fetches. */
  plainUploadKB: number
  /** What the buttons of `sources` add, and what the first use of a source adds to those. */
  sourceButtonsKB?: number
  cameraKB?: number
  phoneKB?: number
  libraryKB?: number
  laterKB: number
  firstLoadUppyModules: number
}

/** `uploads` is false where no byte of the uploader belongs, even on demand. */
export const BUNDLES = {
  '<Uploader>': {
    imports: 'Uploader, httpSigner',
    budgets: {
      firstLoadKB: 28,
      plainUploadKB: 64.5,
      firstLoadUppyModules: 0,
      sourceButtonsKB: 3.3,
      cameraKB: 3.2,
      phoneKB: 8,
      libraryKB: 23,
    },
    uploads: true,
  },
  '<UploadTray>': {
    imports: 'UploadTray, createUploader, httpSigner',
    budgets: { firstLoadKB: 25, firstLoadUppyModules: 0 },
    uploads: true,
  },
  '<ShareLink>': { imports: 'ShareLink', budgets: { firstLoadKB: 13.3 }, uploads: false },
  '<LinkList>': { imports: 'LinkList', budgets: { firstLoadKB: 13.1 }, uploads: false },
  '<SharedFiles>': { imports: 'SharedFiles', budgets: { firstLoadKB: 12.8 }, uploads: false },
  '<StoredFiles>': { imports: 'StoredFiles', budgets: { firstLoadKB: 15.8 }, uploads: false },
  '<StoredImage>': { imports: 'StoredImage', budgets: { firstLoadKB: 6 }, uploads: false },
  '<FileLibrary>': { imports: 'FileLibrary, httpSigner', budgets: { firstLoadKB: 36.5 }, uploads: true },
  // A namespace must cost only the parts that are used.
  '<Upload.Name>': { imports: 'Upload.Name', budgets: { firstLoadKB: 4 }, uploads: false },
  '<Share.Url>': { imports: 'Share.Url', budgets: { firstLoadKB: 4 }, uploads: false },
  httpSigner: { imports: 'httpSigner', budgets: { firstLoadKB: 3 }, uploads: false },
}

const ENGINE = /packages\/uploader\/src\/schedule\/engine\.ts$/
// Not the fallback, which only a page that forbids WebAssembly fetches.
const HASHING = /packages\/uploader\/src\/workers\/(hasher|md5-wasm|generated\/hash-wasm)\.ts$/

type Chunk = Rolldown.OutputChunk

const renderedModules = (chunks: Chunk[]): string[] =>
  chunks.flatMap((chunk) =>
    Object.entries(chunk.modules).flatMap(([id, module]) => (module.renderedLength ? id : [])),
  )

function withStaticImports(roots: Chunk[], chunks: Chunk[]): Chunk[] {
  const reached = new Set(roots)
  for (const { imports } of reached)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) reached.add(chunk)
  return [...reached]
}

const kB = (chunks: Chunk[]): number =>
  chunks.reduce((sum, chunk) => sum + gzipSync(chunk.code, { level: 9 }).length, 0) / 1000

/** What an app's production build loads up front for these imports, and what it may load later. */
export async function bundleSize(name: keyof typeof BUNDLES): Promise<BundleSize> {
  const { imports, uploads } = BUNDLES[name]
  const entry = join(import.meta.dirname, 'entry.js')
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : undefined),
        load: (id) =>
          id === entry
            ? `import { ${imports.replace(/\.\w+/g, '')} } from '@bucketdrop/react'; globalThis.used = [${imports}]`
            : undefined,
      },
    ],
    build: { write: false, rolldownOptions: { input: entry, external: [/^react(-dom)?($|\/)/] } },
  })) as Rolldown.RolldownOutput

  const chunks = output.filter((file) => file.type === 'chunk')
  const forbidden = uploads ? /packages\/(presign|server)\// : /@uppy|packages\/(presign|server|uploader)\//
  const stray = renderedModules(chunks).find((id) => forbidden.test(id))
  if (stray) throw new Error(`${name} pulls in ${stray}.`)

  const holding = (module: RegExp): Chunk[] => {
    const found = chunks.filter((chunk) => chunk.moduleIds.some((id) => module.test(id)))
    // A renamed file must not slip out of the budget.
    if (uploads && !found.length) throw new Error(`${name} has no module that matches ${module}.`)
    return found
  }
  const first = withStaticImports(
    chunks.filter((chunk) => chunk.isEntry),
    chunks,
  )
  const addedBy = (file: string, loaded: Chunk[]): Chunk[] =>
    withStaticImports(holding(new RegExp(`packages/react/src/sources/${file}\\.tsx$`)), chunks).filter(
      (chunk) => !loaded.includes(chunk),
    )
  const buttons = name === '<Uploader>' ? addedBy('sources', first) : undefined
  return {
    ...(buttons && {
      sourceButtonsKB: kB(buttons),
      cameraKB: kB(addedBy('camera-dialog', [...first, ...buttons])),
      phoneKB: kB(addedBy('phone-dialog', [...first, ...buttons])),
      libraryKB: kB(addedBy('library-dialog', [...first, ...buttons])),
    }),
    firstLoadKB: kB(first),
    plainUploadKB: kB(withStaticImports([...first, ...holding(ENGINE), ...holding(HASHING)], chunks)),
    laterKB: kB(chunks.filter((chunk) => !first.includes(chunk))),
    firstLoadUppyModules: renderedModules(first).filter((id) => /@uppy|generated\/uppy/.test(id)).length,
  }
}
