// Throwaway PostgreSQL and pgbouncer servers on the loopback address, for tests and benchmarks.
import { execFileSync, spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { findProgram, installFromDebian, isDebian } from './debian.ts'

const DEBIAN_VERSIONS = '/usr/lib/postgresql'
const USER = 'bucketdrop'
/** Both servers refuse to run as root, so root runs them as `nobody`. */
const ACCOUNT: { uid?: number; gid?: number } = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {}

/** Debian keeps neither program on an ordinary user's PATH. */
function find(program: string, debianPackage: string): string {
  const places = (): string[] => [
    `/usr/sbin/${program}`,
    ...(existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : []).map((version) =>
      join(DEBIAN_VERSIONS, version, 'bin', program),
    ),
  ]
  const installed = (): string | undefined => places().findLast(existsSync) ?? findProgram(program)
  if (!installed() && isDebian()) installFromDebian(debianPackage)
  const path = installed()
  if (!path) throw new Error(`${program} is missing. Install ${debianPackage}, and put it on the PATH.`)
  return path
}

function newFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'bucketdrop-postgres-'))
  if (ACCOUNT.uid) chownSync(folder, ACCOUNT.uid, ACCOUNT.uid)
  return folder
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** Waits for the line of its log that says it is ready. The result ends it, as a crash would. */
async function launch(program: string, args: string[], cwd: string, ready: RegExp) {
  const env = { ...process.env, LC_ALL: 'C' }
  const child = spawn(program, args, { ...ACCOUNT, cwd, env, stdio: ['ignore', 'ignore', 'pipe'] })
  const kill = (): void => void child.kill('SIGQUIT')
  process.once('exit', kill)
  const exited = once(child, 'exit').finally(() => process.off('exit', kill))
  let log = ''
  await new Promise((resolve, reject) => {
    child.stderr.on('data', (chunk) => {
      log = (log + chunk).slice(-4000)
      if (ready.test(log)) resolve(undefined)
    })
    exited.then(() => reject(new Error(`${program} did not start:\n${log}`)), reject)
  })
  return async (): Promise<void> => {
    kill()
    await exited
  }
}

export interface Postgres {
  /** The address of its database `postgres`. */
  url: string
  /** Ends the server at once. Its data stays. */
  crash(): Promise<void>
  restart(): Promise<void>
  /** Ends the server, and deletes its data. */
  close(): Promise<void>
}

export async function startPostgres(settings: Record<string, string> = {}): Promise<Postgres> {
  const initdb = find('initdb', 'postgresql')
  const [folder, port, password] = [newFolder(), await freePort(), randomUUID()]
  writeFileSync(join(folder, 'password'), password)
  execFileSync(
    initdb,
    ['-D', 'data', '-U', USER, '--pwfile=password', '--auth=md5', '-E', 'UTF8', '--no-locale', '--no-sync'],
    { ...ACCOUNT, cwd: folder },
  )
  const all = { listen_addresses: '127.0.0.1', port, unix_socket_directories: '', fsync: 'off', ...settings }
  const args = ['-D', 'data', ...Object.entries(all).map(([name, value]) => `--${name}=${value}`)]
  const start = () => launch(join(dirname(initdb), 'postgres'), args, folder, /ready to accept connections/)
  let stop = await start()
  return {
    url: `postgres://${USER}:${password}@127.0.0.1:${port}/postgres`,
    crash: () => stop(),
    async restart() {
      stop = await start()
    },
    async close() {
      await stop()
      rmSync(folder, { recursive: true, force: true })
    },
  }
}

/** A pooler in transaction mode. It has few connections and takes them in turn, so no session's state can last. */
export async function startPooler(serverUrl: string): Promise<Pick<Postgres, 'url' | 'close'>> {
  const pgbouncer = find('pgbouncer', 'pgbouncer')
  const [folder, port, url] = [newFolder(), await freePort(), new URL(serverUrl)]
  writeFileSync(join(folder, 'users'), `"${USER}" "${url.password}"\n`)
  writeFileSync(
    join(folder, 'settings.ini'),
    `[databases]
* = host=127.0.0.1 port=${url.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = md5
auth_file = users
pool_mode = transaction
default_pool_size = 4
server_round_robin = 1
`,
  )
  const stop = await launch(pgbouncer, ['settings.ini'], folder, /process up/)
  url.port = String(port)
  return {
    url: url.href,
    async close() {
      await stop()
      rmSync(folder, { recursive: true, force: true })
    },
  }
}
