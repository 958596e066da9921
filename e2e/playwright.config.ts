import { defineConfig } from '@playwright/test'
import { ensureChromium, HEADLESS_SHELL, QUIET_FLAGS } from '../scripts/chromium.ts'

// Workers inherit it, so the search runs once.
process.env.CHROMIUM_PATH = ensureChromium(HEADLESS_SHELL)

export default defineConfig({
  workers: 3,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 30_000 },
  reporter: process.env.CI ? 'dot' : 'list',
  use: {
    actionTimeout: 30_000,
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      // plain-http.test gives us an origin that is not a secure context. No other name leaves this machine.
      args: [
        ...QUIET_FLAGS,
        '--js-flags=--expose-gc',
        '--host-resolver-rules=MAP plain-http.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      ],
      // Without a UTF-8 locale, Chromium saves a download with a non-ASCII name as "download".
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
    },
  },
  projects: [
    // These tests spend much of their time waiting, so two cores have room for a third worker.
    { name: 'mock', testMatch: ['mock/*.spec.ts', 'both/*.spec.ts'], workers: 3 },
    { name: 'ceph', testMatch: ['ceph/*.spec.ts', 'both/*.spec.ts', 'stores/*.spec.ts'] },
    { name: 'swift', testMatch: 'stores/*.spec.ts' },
    { name: 'self-hosted', testMatch: 'stores/round-trip.spec.ts', grep: /v4: empty, small and large/ },
    { name: 'storybook', testMatch: 'storybook/*.spec.ts' },
    { name: 'packed', testMatch: 'packed/*.spec.ts', timeout: 420_000 },
    // One worker runs it on both buckets, so that the app is installed and built once.
    { name: 'example', testMatch: 'example/*.spec.ts', timeout: 420_000, workers: 1 },
    // A run empties its folder, and CI runs some projects side by side.
  ].map((project) => ({ workers: 2, outputDir: `test-results/${project.name}`, ...project })),
})
