import { type ReactElement, useContext, useEffect, useRef, useState } from 'react'
import { Icon } from '../common/uploader-icon.tsx'
import { ClassContext } from '../common/uploader-style.ts'
import { useFocusHandover } from '../common/use-focus-handover.ts'
import { sourceTexts } from '../i18n/english-sources.ts'
import { useTextWith } from '../i18n/use-text.tsx'
import { useUploadContext } from '../upload-parts/upload-context.ts'
import { photoName, photoTypeFor } from './available.ts'
import { SourceDialog, type SourceProps } from './source-dialog.tsx'
import { useCamera } from './use-camera.ts'

const JPEG_QUALITY = 0.92

export function CameraDialog({ onClose }: SourceProps): ReactElement {
  const classOf = useContext(ClassContext)
  const { accept, add } = useUploadContext()
  const { t } = useTextWith(sourceTexts)
  const [photo, setPhoto] = useState<File>()
  const { stream, problem, switchCamera, retry } = useCamera(!photo)
  const [playing, setPlaying] = useState<MediaStream>()
  const isLive = Boolean(stream) && playing === stream
  const video = useRef<HTMLVideoElement>(null)
  const canvas = useRef<HTMLCanvasElement>(null)
  const primary = useRef<HTMLButtonElement>(null)
  const secondary = useFocusHandover()

  useEffect(() => {
    if (video.current) video.current.srcObject = stream ?? null
    if (stream) primary.current?.focus()
  }, [stream])

  function take(): void {
    const [from, to] = [video.current, canvas.current]
    if (!isLive || !from || !to) return
    const type = photoTypeFor(accept) ?? 'image/jpeg'
    to.width = from.videoWidth
    to.height = from.videoHeight
    to.getContext('2d')?.drawImage(from, 0, 0)
    to.toBlob(
      (blob) => (blob ? setPhoto(new File([blob], photoName(type), { type })) : retry()),
      type,
      JPEG_QUALITY,
    )
  }

  function keep(): void {
    onClose()
    if (photo) add([photo])
  }

  return (
    <SourceDialog source="camera" title={t('takePhoto')} onClose={onClose}>
      <div className="bd-viewfinder">
        <video
          ref={video}
          hidden={!stream}
          autoPlay
          muted
          playsInline
          aria-label={t('fromCamera')}
          onPlaying={() => setPlaying(stream)}
        />
        <canvas ref={canvas} hidden={!photo} role="img" aria-label={photo?.name} />
        {!stream && !photo && (
          <p key={problem} role={problem ? 'alert' : 'status'}>
            <Icon name="camera" />
            {t(problem ?? 'cameraStarting')}
          </p>
        )}
      </div>
      <div className="bd-buttons">
        {(photo || switchCamera) && (
          <button
            ref={secondary}
            type="button"
            className={classOf('button')}
            onClick={photo ? () => setPhoto(undefined) : switchCamera}
          >
            {t(photo ? 'retake' : 'switchCamera')}
          </button>
        )}
        {/* One button for every step, so that it keeps the focus. */}
        <button
          ref={primary}
          type="button"
          className={classOf('button', 'bd-primary')}
          aria-disabled={!(photo || problem || isLive) || undefined}
          onClick={photo ? keep : problem ? retry : take}
        >
          {t(photo ? 'usePhoto' : problem ? 'retry' : 'takePhoto')}
        </button>
      </div>
    </SourceDialog>
  )
}
