import { defineConfig } from 'vitest/config'
import { generate } from './scripts/generate.ts'
import { common, SETUP } from './vitest.unit.config.ts'

await generate()
// Tests start many Node processes, and each would otherwise strip the types from the same source again.
process.env.NODE_COMPILE_CACHE ??= `${import.meta.dirname}/node_modules/.cache/node`

export default defineConfig({
  test: {
    projects: [
      './vitest.unit.config.ts',
      ...['ceph', 'swift', 'self-hosted'].map((name) => ({
        test: {
          ...common,
          name,
          setupFiles: [SETUP],
          include: [`{packages/*/src,e2e/node}/**/*.${name}.test.ts`],
        },
      })),
    ],
  },
})
