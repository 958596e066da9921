import type { ReactElement, ReactNode } from 'react'

export interface HostProps {
  scheme: 'light' | 'dark'
  onSave?(): void
  children: ReactNode
}

/** A sheet that leaves with its story. An imported one would stay, and restyle the next story. */
export const Sheet = ({ css }: { css: string }): ReactElement => <style>{css}</style>
