import type { PacketLink } from './packet-link.ts'

export type Figures = Record<string, number>
export type Entries = Record<string, () => Promise<object>>
export type AtEnd = (stop: () => unknown) => void

export interface Target {
  what: string
  /** Computed from the medians. `of` gives NaN for an entry that did not run. */
  value(of: (entry: string, figure: string) => number): number
  atMost?: number
  atLeast?: number
}

export interface Case {
  title: string
  /** The figures to print. Ratios are of the first: to the link's limit, the best peer and the `baseline` entry. */
  figures: string[]
  limitSeconds?: number
  peers?: string[]
  baseline?: string
  /** The real link that the case runs on. */
  packetLink?: PacketLink
  /** `atEnd` takes what must be stopped after the last round. */
  entries(folder: string, atEnd: AtEnd): Entries | Promise<Entries>
  targets: Target[]
}

export const ratio = (figure: string, entry: string, other: string): Target => ({
  what: `${entry} / ${other}`,
  value: (of) => of(entry, figure) / of(other, figure),
})

export const own = (figure: string, entry: string): Target => ({
  what: `${entry}: ${figure}`,
  value: (of) => of(entry, figure),
})
