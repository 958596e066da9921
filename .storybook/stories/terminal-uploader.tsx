import './terminal.css'
import {
  ShareAction,
  ShareLifetime,
  ShareRoot,
  ShareStatus,
  ShareUrl,
  type Signer,
  UploadAction,
  UploadDropzone,
  UploadError,
  UploadList,
  UploadName,
  UploadProgress,
  UploadRoot,
  UploadRow,
  UploadSummary,
  UploadTrigger,
  useText,
  useUploadItem,
} from '@bucketdrop/react'
import type { ReactElement } from 'react'

const Prompt = (): string => `$ ${useText().t('dropFiles')}`

function Share({ signer }: { signer: Signer }): ReactElement | null {
  const file = useUploadItem()?.result
  if (!file) return null
  return (
    <ShareRoot signer={signer} file={file}>
      <ShareLifetime /> <ShareAction action="copy" /> <ShareAction action="curl" /> <ShareStatus />
      <ShareUrl />
    </ShareRoot>
  )
}

export function TerminalUploader({ signer }: { signer: Signer }): ReactElement {
  return (
    <UploadRoot signer={signer} className="terminal">
      <UploadDropzone className="terminal-zone">
        <Prompt /> <UploadTrigger />
      </UploadDropzone>
      <UploadList>
        <UploadRow>
          <UploadName /> <UploadAction action="pause" />
          <UploadAction action="resume" />
          <UploadAction action="retry" />
          <UploadAction action="cancel" />
          <UploadAction action="remove" />
          <div>
            <UploadSummary /> <UploadError />
          </div>
          <UploadProgress />
          <Share signer={signer} />
        </UploadRow>
      </UploadList>
    </UploadRoot>
  )
}
