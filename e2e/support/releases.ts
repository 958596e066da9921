// Loads the packages of a release out of git.
import { execFileSync } from 'node:child_process'
import { cpSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll } from 'vitest'

const ROOT = join(import.meta.dirname, '../..')
// Each test file has its own, because they run at the same time.
const FOLDER = join(ROOT, 'e2e/.samples', `released-${crypto.randomUUID()}`)
const PACKAGES = ['presign', 'server', 'signing-client', 'uploader'].map((name) => `packages/${name}`)

afterAll(() => rmSync(FOLDER, { recursive: true }))

/** All that the release's server, signing client and uploader export. */
export async function loadRelease(commit, { needsGenerated = false } = {}) {
  const folder = join(FOLDER, commit)
  mkdirSync(folder, { recursive: true })
  const archive = execFileSync('git', ['archive', commit, ...PACKAGES], { cwd: ROOT, maxBuffer: 1e8 })
  execFileSync('tar', ['-x', '-C', folder], { input: archive })
  const fileOf = (name, entry = 'index') => `${folder}/packages/${name}/src/${entry}.ts`
  for (const file of globSync(`${folder}/**/*.ts`)) {
    const toFile = (_, name, entry) => `from '${fileOf(name, entry)}'`
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replace(/from '@bucketdrop\/([\w-]+)(?:\/([\w-]+))?'/g, toFile),
    )
  }
  // Uppy and the scripts of workers and pages are built and so not in git. Today's stand in for them.
  if (needsGenerated)
    for (const path of globSync('packages/{server,uploader}/src/**/generated', { cwd: ROOT }))
      cpSync(join(ROOT, path), join(folder, path), { recursive: true })

  const entries = [['signing-client', 'internal'], ['server'], ['signing-client'], ['uploader']]
  return Object.assign({}, ...(await Promise.all(entries.map((entry) => import(fileOf(...entry))))))
}
