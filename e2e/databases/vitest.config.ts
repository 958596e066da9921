import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    name: 'databases',
    include: ['*.test.ts'],
    globalSetup: 'support/servers.ts',
    setupFiles: '../../packages/testing/src/test-support/setup.ts',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    unstubGlobals: true,
    restoreMocks: true,
    // Vitest would leave one core free, which is half of a small machine.
    maxWorkers: '100%',
  },
})
