import { execFile } from 'node:child_process'
import { join } from 'node:path'

/** Runs the command with only these settings. The default folder has no `.env`. */
export const bucketdrop = (args, env = {}, cwd = import.meta.dirname) =>
  new Promise((resolve) => {
    execFile(
      process.execPath,
      [join(import.meta.dirname, '../cli/bin.ts'), ...args.split(' ')],
      { env: { NODE_COMPILE_CACHE: process.env.NODE_COMPILE_CACHE, ...env }, cwd },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, output: stdout + stderr }),
    )
  })
