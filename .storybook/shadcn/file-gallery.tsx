'use client'

import {
  UploadAction,
  UploadDropzone,
  UploadError,
  UploadHandle,
  UploadList,
  UploadName,
  UploadProgress,
  UploadRoot,
  type UploadRootProps,
  UploadRow,
  UploadSummary,
  UploadThumbnail,
  UploadTrigger,
  useText,
  useUploadContext,
  useUploaderState,
  useUploadItem,
} from '@bucketdrop/react'
import type { ReactElement, ReactNode } from 'react'
import { Button } from '@/components/ui/button'

const ICONS = {
  add: 'M12 5v14M5 12h14',
  close: 'M6 6l12 12M18 6 6 18',
  grip: 'M5 9h14M5 15h14',
}

const CORNER = 'absolute w-8 dark:bg-background'

function Icon({ name }: { name: keyof typeof ICONS }): ReactElement {
  return (
    <svg
      viewBox="0 0 24 24"
      className="size-4 shrink-0 fill-none stroke-current"
      strokeWidth="2"
      aria-hidden="true"
    >
      <path d={ICONS[name]} strokeLinecap="round" />
    </svg>
  )
}

function Tile({ children }: { children: ReactNode }): ReactElement {
  const item = useUploadItem()
  return (
    <UploadRow className="relative grid grid-cols-1 gap-1 text-xs data-[dragged]:opacity-30 data-[ghost]:bg-transparent data-[ghost]:p-0">
      <div className="relative aspect-square">
        <UploadThumbnail size={384} className="absolute inset-0 grid overflow-hidden rounded-lg bg-muted">
          <UploadName className="self-center truncate px-2 text-center" />
        </UploadThumbnail>
        <UploadProgress className="absolute start-2 end-11 bottom-4 h-1.5 overflow-hidden rounded-full bg-background">
          <div className="h-full w-[var(--bd-progress)] bg-primary transition-[width]" />
        </UploadProgress>
        <UploadHandle asChild>
          <Button variant="outline" size="sm" className={`${CORNER} end-1 bottom-1 cursor-grab`}>
            <Icon name="grip" />
          </Button>
        </UploadHandle>
        {(['cancel', 'remove'] as const).map((action) => (
          <UploadAction key={action} action={action} asChild>
            <Button variant="outline" size="sm" className={`${CORNER} end-1 top-1`}>
              <Icon name="close" />
            </Button>
          </UploadAction>
        ))}
      </div>
      <UploadError className="text-destructive" />
      {item?.status !== 'done' && !item?.error && (
        <UploadSummary className="truncate text-muted-foreground" />
      )}
      {(['start', 'resume', 'retry'] as const).map((action) => (
        <UploadAction key={action} action={action} asChild>
          <Button variant="outline" size="sm" />
        </UploadAction>
      ))}
      {children}
    </UploadRow>
  )
}

function AddTile({ maxFiles }: { maxFiles: number | undefined }): ReactElement | null {
  const { t } = useText()
  const { uploader, capabilities } = useUploadContext()
  const taken = useUploaderState(
    uploader,
    ({ totals: { active, counts } }) => active + counts.pending + counts.paused + counts.done + counts.failed,
  )
  if ([maxFiles, capabilities?.maxFiles].some((limit) => limit && taken >= limit)) return null
  return (
    <li className="grid aspect-square">
      <UploadTrigger asChild>
        <Button variant="outline" className="min-h-full flex-col whitespace-normal border-dashed">
          <Icon name="add" />
          {t('addPhotos')}
        </Button>
      </UploadTrigger>
    </li>
  )
}

/** The photos of a listing or a post. It takes the props of Bucketdrop's `UploadRoot`, and repeats its children on each tile. */
export function FileGallery({ className = '', children, ...props }: UploadRootProps): ReactElement {
  const { maxFiles } = props.uploader?.getOptions() ?? props
  const root = props.uploader ? props : { accept: 'image/*', ...props }
  return (
    <UploadRoot {...root} className={`text-sm ${className}`}>
      <UploadDropzone
        className="rounded-lg ring-ring data-[state=dragging]:ring-2"
        // A click between two tiles must not open the picker.
        onClick={(event) => (event.target as Element).matches('ul') && event.preventDefault()}
      >
        <UploadList
          className="grid grid-cols-[repeat(auto-fill,minmax(min(9rem,30%),1fr))] items-start gap-2"
          lastItem={<AddTile maxFiles={maxFiles} />}
        >
          <Tile>{children}</Tile>
        </UploadList>
      </UploadDropzone>
      <UploadAction action="retry" asChild>
        <Button variant="outline" size="sm" className="mt-2" />
      </UploadAction>
    </UploadRoot>
  )
}
