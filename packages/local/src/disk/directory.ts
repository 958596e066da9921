import { createHash, randomBytes, randomUUID } from 'node:crypto'
import { fs, hasCode, path, readTextSync, withAdvice } from './file-system.ts'

export const DRAFT_NAME: RegExp = /^[\da-f-]{36}\.draft$/
/** Named like an environment file, because development servers such as Vite refuse to serve those. */
const SECRETS_FILE = '.env.secrets'

interface Secrets {
  version: 1
  /** Signs tickets and receipts. */
  endpoint: string
  /** Signs the bucket's URLs. */
  signing: string
}

/** The bucket's directory, and the small files at its top. Nothing is written until a method is called. */
export interface Directory {
  readonly root: string
  /** The folder for temporary files that are still being written. */
  readonly drafts: string
  newDraftPath(): string
  /** Makes the directory, also after somebody has deleted it. */
  prepare(): void
  secrets(): Secrets
  recallAddress(endpoint?: string): string | undefined
  rememberAddress(address: string, endpoint?: string): void
}

function parseSecrets(text: string, file: string): Secrets {
  try {
    const secrets = JSON.parse(text)
    if (secrets.version === 1 && secrets.endpoint.length >= 32 && secrets.signing.length >= 32) return secrets
  } catch {
    // The parser's message may quote a secret.
  }
  throw new Error(
    `${file} is damaged, or from a newer version of Bucketdrop. Restore it from a backup. If you delete it, new secrets are made, and existing receipts and links stop working.`,
  )
}

const addressFile = (endpoint?: string): string =>
  endpoint ? `address-${createHash('sha256').update(endpoint).digest('hex').slice(0, 16)}` : 'address'

export function openDirectory(root: string): Directory {
  const drafts = path.join(root, 'drafts')
  const newDraftPath = (): string => path.join(drafts, `${randomUUID()}.draft`)
  let secrets: Secrets | undefined

  /** `linkSync` keeps a file that is already there, and `renameSync` replaces it. Both are atomic. */
  function save(name: string, text: string, publish: (from: string, to: string) => void): void {
    const draft = newDraftPath()
    try {
      fs.writeFileSync(draft, text, { mode: name === SECRETS_FILE ? 0o600 : 0o666, flush: true })
      publish(draft, path.join(root, name))
    } catch (error) {
      if (!hasCode(error, 'EEXIST')) throw error
    } finally {
      fs.rmSync(draft, { force: true })
    }
  }

  function prepare(): void {
    fs.mkdirSync(drafts, { recursive: true })
    if (!fs.existsSync(path.join(root, '.gitignore'))) save('.gitignore', '*\n', fs.linkSync)
    if (fs.existsSync(path.join(root, SECRETS_FILE))) return
    const random = (): string => randomBytes(32).toString('base64url')
    const fresh: Secrets = secrets ?? { version: 1, endpoint: random(), signing: random() }
    save(SECRETS_FILE, JSON.stringify(fresh), fs.linkSync)
  }

  function loadSecrets(): Secrets {
    const file = path.join(root, SECRETS_FILE)
    try {
      if (!fs.existsSync(file)) prepare()
      return parseSecrets(fs.readFileSync(file, 'utf8'), file)
    } catch (error) {
      throw withAdvice(error, root)
    }
  }

  const recallAddress = (endpoint?: string): string | undefined =>
    readTextSync(path.join(root, addressFile(endpoint)))

  return {
    root,
    drafts,
    newDraftPath,
    prepare,
    secrets: () => (secrets ??= loadSecrets()),
    recallAddress,
    rememberAddress(address, endpoint) {
      try {
        if (recallAddress(endpoint) === address) return
        prepare()
        save(addressFile(endpoint), address, fs.renameSync)
      } catch {
        // Downloads must go on when the disk is full or read-only. The next upload reports the cause.
      }
    },
  }
}
