import { defineConfig } from 'vitest/config'

export const common = { testTimeout: 60_000, unstubGlobals: true, restoreMocks: true }
export const SETUP = 'packages/testing/src/test-support/setup.ts'

/** These packages leave no timers or patched globals behind, so their test files need no process of their own. */
const SHARING = 'packages/{local,presign,server,signing-client}/src/**/*.test.ts'
const OTHER_SUITES = ['**/*.{ceph,swift,self-hosted}.test.ts', '**/node_modules']

export default defineConfig({
  test: {
    ...common,
    name: 'unit',
    // Vitest would leave one core free, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'isolated',
          setupFiles: [SETUP],
          include: ['{packages,apps}/*/src/**/*.test.{ts,tsx}', 'e2e/node/*.test.{ts,tsx}'],
          exclude: [...OTHER_SUITES, SHARING],
        },
      },
      {
        extends: true,
        test: {
          name: 'shared',
          // A new process costs each file about a second.
          isolate: false,
          setupFiles: ['packages/testing/src/test-support/fresh-modules.ts', SETUP],
          sequence: { setupFiles: 'list' },
          include: [SHARING],
          exclude: OTHER_SUITES,
        },
      },
    ],
  },
})
