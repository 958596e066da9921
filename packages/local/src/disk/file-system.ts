import type * as Fs from 'node:fs'
import type * as Path from 'node:path'

// Not imported normally. Next.js traces calls to imported fs functions, and bundles the whole project if it
// cannot resolve a path.
export const fs: typeof Fs = process.getBuiltinModule('node:fs')
export const path: typeof Path = process.getBuiltinModule('node:path')

export const hasCode = (error: unknown, ...codes: string[]): boolean =>
  codes.includes((error as { code?: string } | undefined)?.code ?? '')

export const isDiskFull = (error: unknown): boolean => hasCode(error, 'ENOSPC', 'EDQUOT')

/** For `catch`. Another process may remove any file at any time. */
export function ignoreMissing(error: unknown): undefined {
  if (!hasCode(error, 'ENOENT')) throw error
}

export function readTextSync(file: string): string | undefined {
  try {
    return fs.readFileSync(file, 'utf8')
  } catch (error) {
    return ignoreMissing(error)
  }
}

/** Maps a few items at a time, so that few files are open at once. It leaves out undefined results. */
export async function readEach<Item, Result>(
  items: Item[],
  read: (item: Item) => Promise<Result | undefined>,
): Promise<Result[]> {
  const results: (Result | undefined)[] = []
  for (let start = 0; start < items.length; start += 16)
    results.push(...(await Promise.all(items.slice(start, start + 16).map(read))))
  return results.filter((result) => result !== undefined)
}

/** Wraps a file system error in a message that says how to fix it. Any other error is returned unchanged. */
export function withAdvice(error: unknown, directory: string): unknown {
  const { code, syscall } = (error ?? {}) as { code?: string; syscall?: string }
  if (!syscall) return error
  let advice =
    'Set `directory` to a folder that this process may write to. If the disk is read-only, as on Vercel and Lambda, use a real bucket such as aws() or r2().'
  if (isDiskFull(error)) advice = 'The disk is full. Free some space, or use a real bucket.'
  else if (hasCode(error, 'EMFILE', 'ENFILE'))
    advice = 'Too many files are open. Raise the limit with `ulimit -n`.'
  else if (syscall === 'link' && hasCode(error, 'EPERM', 'ENOTSUP', 'ENOSYS', 'EISDIR'))
    advice = 'Set `directory` to a folder on a disk that has hard links. FAT and exFAT have none.'
  return new Error(`The local bucket cannot use ${directory} (${code}). ${advice}`, { cause: error })
}
