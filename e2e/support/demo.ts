import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { cleanEnv, startProgram } from './servers.ts'
import { test as base, ROOT } from './test.ts'

export const test = base.extend({
  /** Runs the demo as `npm start` does. On Ceph its settings come from a `.env` as Windows saves it. */
  async demo({ disk, closing }, use, { project }) {
    if (project.name === 'ceph') {
      const lines = Object.entries(process.env)
        .filter(([name]) => name.startsWith('S3_'))
        .map(([name, value]) => `${name}="${value}"`)
      writeFileSync(join(disk.folder, '.env'), `\ufeff${lines.join('\r\n')}\r\n`)
    }
    await use(async (env) =>
      closing(
        await startProgram(process.execPath, [join(ROOT, 'apps/demo/server/main.ts')], {
          cwd: disk.folder,
          env: cleanEnv({ PORT: '0', NODE_COMPILE_CACHE: join(ROOT, 'node_modules/.cache/node'), ...env }),
        }),
      ),
    )
  },
})
