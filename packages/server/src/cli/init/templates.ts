export const ENDPOINT_PATH = '/api/uploads'

const MAY_BE_UNSET = `// Production servers often leave NODE_ENV unset. So without it, only a script such as "npm run dev" counts.
const isDevelopment = () =>
  process.env.NODE_ENV
    ? process.env.NODE_ENV === 'development'
    : /^dev(:|$)/.test(process.env.npm_lifecycle_event ?? '')`

interface UploadsTemplate {
  /** The path that the whole app is served under. */
  basePath?: string
  /** Nothing sets NODE_ENV for a server that the user starts. */
  isOwnServer?: boolean
  usesNodeHandler?: boolean
}

export function uploadsCode(
  prefix: string,
  { basePath, isOwnServer, usesNodeHandler }: UploadsTemplate,
): string {
  return `import { localBucket } from '${prefix}/local'
import { createUploads, Refusal${usesNodeHandler ? ', toNodeHandler' : ''} } from '${prefix}/server'
${isOwnServer ? `\n${MAY_BE_UNSET}\n` : ''}
export const uploads = createUploads({${basePath ? `\n  url: '${basePath}${ENDPOINT_PATH}',` : ''}
  // The files and their database are kept on this disk. A real bucket needs a secret and a database too.
  bucket: localBucket({ directory: '.uploads' }),
  // Replace this placeholder. It gets the Request: return { id } for a signed-in user, or else null.
  authorize: () => {
    if (${isOwnServer ? 'isDevelopment()' : "process.env.NODE_ENV === 'development'"}) return { id: 'developer' }
    // Without a sign-in check, anybody could fill your disk and share files from your address.
    throw new Refusal('Uploads work only in development until the placeholder "authorize" is replaced.')
  },
  routes: { file: { maxSize: 2 * 1024 ** 3 } },
  links: true,
})
`
}

export function pageCode(prefix: string, isTypeScript: boolean, basePath = ''): string {
  return `import { httpSigner, ShareLink, ${isTypeScript ? 'type UploadedFile, ' : ''}Uploader } from '${prefix}/react'
import '${prefix}/react/styles.css'
import { useState } from 'react'

const signer = httpSigner('${basePath}${ENDPOINT_PATH}').route('file')

export default function UploadPage() {
  const [file, setFile] = useState${isTypeScript ? '<UploadedFile>' : ''}()
  return (
    <main style={{ display: 'grid', gap: 16, width: 'min(640px, 100% - 32px)', margin: '48px auto' }}>
      <h1>Upload a file</h1>
      <Uploader signer={signer} onUploaded={setFile} />
      {file && <ShareLink signer={signer} file={file} />}
    </main>
  )
}
`
}
