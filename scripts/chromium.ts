import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { findProgram, installFromDebian, isDebian, run } from './debian.ts'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
/** The same engine without the browser's own toolbar, which costs each test a second. Tests prefer it. */
export const HEADLESS_SHELL = 'chromium-headless-shell'
const requireFromE2e = createRequire(new URL('../e2e/package.json', import.meta.url))

/** Keeps Chromium from calling home, so that tests and benchmarks talk to loopback only. */
export const QUIET_FLAGS: string[] = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-proxy-server',
]

const installed = (names: string[]): string | undefined =>
  findProgram(...names) ?? [requireFromE2e('@playwright/test').chromium.executablePath()].find(existsSync)

/** The path of a Chromium, which is installed first if there is none. */
export function ensureChromium(...preferred: string[]): string {
  const names = [...preferred, ...NAMES]
  const given = process.env.CHROMIUM_PATH
  if (given && !existsSync(given))
    throw new Error(`CHROMIUM_PATH is "${given}", which does not exist. Correct it or unset it.`)
  let path = given || installed(names)
  if (!path) {
    console.log("No Chromium found. Installing Playwright's.")
    run(process.execPath, requireFromE2e.resolve('@playwright/test/cli'), 'install', '--no-shell', 'chromium')
    path = installed(names)
  }
  if (!path && isDebian()) {
    console.log("That did not work. Installing Debian's.")
    installFromDebian('chromium', HEADLESS_SHELL, 'fonts-liberation')
    path = installed(names)
  }
  if (path) return path
  throw new Error(
    'Chromium could not be installed. Install Chromium or Chrome (on Debian: sudo apt-get install chromium), ' +
      'then run this again with CHROMIUM_PATH set to its executable.',
  )
}

if (import.meta.main) ensureChromium(HEADLESS_SHELL)
