import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Case, Figures } from './case.ts'
import { type CaseResult, summarise } from './report.ts'
import { type LoggedRequest, traceOf } from './request-log.ts'

export interface RunOptions {
  rounds: number
  only?: string[]
  skip?: string[]
  trace?: boolean
}

/** Undefined where none of its entries is picked. */
export async function runCase(
  benchCase: Case,
  { rounds, only, skip, trace }: RunOptions,
): Promise<CaseResult | undefined> {
  const folder = mkdtempSync(join(tmpdir(), 'bucketdrop-bench-'))
  const stops: (() => unknown)[] = []
  try {
    const all = Object.entries(await benchCase.entries(folder, (stop) => stops.unshift(stop)))
    const entries = all.filter(([name]) => (only?.includes(name) ?? true) && !skip?.includes(name))
    if (!entries.length) {
      console.log(
        `\n${benchCase.title}\n  Left out. Its entries: ${all.map(([name]) => `"${name}"`).join(', ')}`,
      )
      return undefined
    }
    const runs: CaseResult['runs'] = Object.fromEntries(entries.map(([name]) => [name, []]))
    for (let round = 0; round < rounds; round++) {
      // Each round starts with another entry, so that none always runs first.
      const first = round % entries.length
      for (const [name, run] of [...entries.slice(first), ...entries.slice(0, first)]) {
        const { requests, ...figures }: { requests?: LoggedRequest[] } = await run()
        if (trace && requests) console.log(`\n${name}, round ${round + 1}\n${traceOf(requests)}`)
        runs[name]?.push(figures as Figures)
      }
    }
    return summarise(benchCase, runs)
  } finally {
    for (const stop of stops) await stop()
    rmSync(folder, { recursive: true, force: true })
  }
}
