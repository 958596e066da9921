'use client'

import {
  UploadAction,
  UploadError,
  UploadList,
  UploadName,
  UploadProgress,
  UploadRoot,
  type UploadRootProps,
  UploadRow,
  UploadThumbnail,
  UploadTrigger,
  useText,
} from '@bucketdrop/react'
import type { ReactElement } from 'react'
import { Button } from '@/components/ui/button'

const CLOSE = 'M6.5 6.5l11 11m0-11-11 11'
const PAPERCLIP = 'M17 8v8a5 5 0 0 1-10 0V6.5a3.5 3.5 0 0 1 7 0V16a2 2 0 0 1-4 0V8'

/** Each shows only while it applies. */
const ACTIONS = [
  ['start', 'M12 19V5m-6 6 6-6 6 6'],
  ['resume', 'M8 5.5v13L18.5 12z'],
  ['retry', 'M19 12a7 7 0 1 1-2.2-5.1L19 9m0-4.5V9h-4.5'],
  ['cancel', CLOSE],
  ['remove', CLOSE],
] as const

function Icon({ path }: { path: string }): ReactElement {
  return (
    <svg viewBox="0 0 24 24" className="size-4 fill-none stroke-current" strokeWidth="1.8" aria-hidden="true">
      <path d={path} strokeLinecap="round" strokeLinejoin="round" />
    </svg>
  )
}

function Chip(): ReactElement {
  return (
    <UploadRow className="flex w-56 max-w-[calc(50%-0.25rem)] items-center rounded-lg border bg-card p-1.5 text-card-foreground has-[[data-code]]:w-auto has-[[data-code]]:max-w-full has-[[data-code]]:border-destructive data-[state=cancelled]:line-through">
      <UploadThumbnail className="grid size-8 shrink-0 place-items-center overflow-hidden rounded-md bg-muted text-muted-foreground">
        <Icon path="M6 3h8l4 4v14H6zM14 3v4h4" />
      </UploadThumbnail>
      <div className="ms-2 grid flex-1 grid-cols-1">
        <UploadName className="truncate font-medium" />
        <UploadError className="text-xs text-destructive" />
        <UploadProgress className="mt-1 h-1 overflow-hidden rounded-full bg-muted">
          <div className="h-full w-[var(--bd-progress)] bg-primary transition-[width]" />
        </UploadProgress>
      </div>
      {ACTIONS.map(([action, path]) => (
        <UploadAction key={action} action={action} asChild>
          <Button variant="outline" size="sm">
            <Icon path={path} />
          </Button>
        </UploadAction>
      ))}
    </UploadRow>
  )
}

function Paperclip(): ReactElement {
  return (
    <UploadTrigger aria-label={useText().t('attachFiles')} asChild>
      <Button variant="outline" size="sm">
        <Icon path={PAPERCLIP} />
      </Button>
    </UploadTrigger>
  )
}

/** The chips of a message composer. It takes the props of Bucketdrop's `UploadRoot`, such as `dropTarget`. */
export function FileAttachments({ className = '', ...props }: UploadRootProps): ReactElement {
  return (
    <UploadRoot {...props} className={`flex flex-wrap items-center gap-2 text-sm ${className}`}>
      <UploadList className="contents data-[virtual]:grid data-[virtual]:max-h-64 data-[virtual]:w-full data-[virtual]:overflow-y-auto">
        <Chip />
      </UploadList>
      <Paperclip />
      <UploadAction action="retry" asChild>
        <Button variant="outline" size="sm" />
      </UploadAction>
    </UploadRoot>
  )
}
