import { useEffect, useState } from 'react'
import { combineCleanups, listen } from '../dom/listen.ts'

type CameraProblem = 'cameraRefused' | 'cameraMissing' | 'cameraBusy'

/** What `useCamera` returns. */
export interface CameraState {
  /** The `srcObject` for a `<video>`. Undefined while the browser asks for permission, and after a problem. */
  stream?: MediaStream
  /** Why the camera is off. */
  problem?: CameraProblem
  /** Changes to the next camera. Undefined if there is only one. */
  switchCamera?: () => void
  /** Asks for the camera again. */
  retry(): void
}

const PROBLEMS: Record<string, CameraProblem> = {
  NotAllowedError: 'cameraRefused',
  SecurityError: 'cameraRefused',
  NotFoundError: 'cameraMissing',
  OverconstrainedError: 'cameraMissing',
}

/** A browser's default is 640 × 480. It gives the nearest size that the camera has. */
const SIZE = { width: { ideal: 1920 }, height: { ideal: 1080 } }

function turnOff(stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop()
}

/** Keeps the webcam on while `isOn` is true and the component is mounted, and at no other time. */
export function useCamera(isOn = true): CameraState {
  const [wanted, setWanted] = useState<{ id?: string }>({})
  const [state, setState] = useState<{ stream?: MediaStream; problem?: CameraProblem; nextId?: string }>({})

  useEffect(() => {
    if (!isOn) return
    const { mediaDevices } = navigator
    let isCurrent = true
    let stop: (() => void) | undefined

    async function start(): Promise<void> {
      const stream = await mediaDevices.getUserMedia({
        video: { ...SIZE, deviceId: wanted.id ? { exact: wanted.id } : undefined },
      })
      // The user may answer the browser's question after the dialog has closed.
      if (!isCurrent) return turnOff(stream)
      const track = stream.getVideoTracks()[0] as MediaStreamTrack
      stop = combineCleanups([
        () => turnOff(stream),
        listen(track, 'ended', () => setState({ problem: 'cameraMissing' })),
      ])
      const devices = await mediaDevices.enumerateDevices().catch(() => [])
      const ids = devices.flatMap(({ kind, deviceId }) => (kind === 'videoinput' ? deviceId : []))
      const next = ids[(ids.indexOf(track.getSettings().deviceId ?? '') + 1) % ids.length]
      if (isCurrent) setState({ stream, nextId: ids.length > 1 ? next : undefined })
    }
    start().catch((error) => isCurrent && setState({ problem: PROBLEMS[error?.name] ?? 'cameraBusy' }))
    return () => {
      isCurrent = false
      stop?.()
      setState({})
    }
  }, [isOn, wanted])

  const { stream, problem, nextId } = state
  return {
    stream,
    problem,
    switchCamera: nextId ? () => setWanted({ id: nextId }) : undefined,
    retry: () => setWanted({}),
  }
}
