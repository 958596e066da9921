import type { Decorator } from '@storybook/react-vite'
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react'
import { mixedFiles } from './samples.ts'

type Files = () => File[] | Promise<File[]>

/** A story's `parameters.stage`. */
export interface StageSettings {
  /** Chosen as soon as the story shows. */
  files?: Files
  /** What the button below the story adds. */
  samples?: Files
  note?: string
}

async function choose(stage: HTMLElement | null, files: Files): Promise<void> {
  const transfer = new DataTransfer()
  for (const file of await files()) transfer.items.add(file)
  const input = stage?.querySelector<HTMLInputElement>('input[type="file"]')
  if (!input) return
  input.files = transfer.files
  input.dispatchEvent(new Event('change', { bubbles: true }))
}

function Stage({
  files,
  samples = files ?? mixedFiles,
  note,
  disabled,
  children,
}: StageSettings & { disabled?: boolean; children: ReactNode }): ReactElement {
  const ref = useRef<HTMLDivElement>(null)
  useEffect(() => {
    if (files) choose(ref.current, files)
  }, [files])
  return (
    <div ref={ref} className="stack">
      {note && <p className="note">{note}</p>}
      {children}
      <div>
        <button
          type="button"
          className="plain"
          disabled={disabled}
          onClick={() => choose(ref.current, samples)}
        >
          Add sample files
        </button>
      </div>
    </div>
  )
}

/** Puts sample files through the story's own file input, as a user would. */
export const withStage: Decorator = (Story, { args, parameters }) => (
  <Stage {...parameters.stage} disabled={args.disabled === true}>
    <Story />
  </Stage>
)
