// Decides which sources can work for this field, on this device.

import type { Capabilities } from '@bucketdrop/signing-client'
import { checkFile } from '@bucketdrop/signing-client/internal'
import type { UploaderOptions } from '@bucketdrop/uploader'
import { useEffect, useState } from 'react'
import { listen } from '../dom/listen.ts'

const LOOPBACK = /^(.+\.)?localhost\.?$|^127(\.\d+){3}$|^0\.0\.0\.0$|^\[::1?\]$/

/** The format for a webcam's photo, if the field takes one. */
export const photoTypeFor = (accept: readonly string[]): string | undefined =>
  ['image/jpeg', 'image/png'].find((type) => !checkFile({ name: photoName(type), type, size: 0 }, { accept }))

export function photoName(type: string): string {
  const now = new Date()
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString()
  return `${local.slice(0, 10)} ${local.slice(11, 19).replaceAll(':', '.')}.${type === 'image/png' ? 'png' : 'jpg'}`
}

/** Phones and tablets have a camera app, which takes better photos than a video stream gives. */
export const hasCameraApp = (): boolean => 'capture' in HTMLInputElement.prototype

/** Undefined until the browser has said. Asking needs no permission. */
export function useHasWebcam(isWanted: boolean): boolean | undefined {
  const devices = isWanted ? navigator.mediaDevices : undefined
  const [hasWebcam, setHasWebcam] = useState<boolean>()
  useEffect(() => {
    if (!devices) return
    const look = (): unknown =>
      devices.enumerateDevices().then(
        (found) => setHasWebcam(found.some(({ kind }) => kind === 'videoinput')),
        () => setHasWebcam(false),
      )
    look()
    return listen(devices, 'devicechange', look)
  }, [devices])
  return devices ? hasWebcam : false
}

/** Whether each file must pass through functions that only this page has. */
export const hasOwnSteps = ({ validate, transform, meta }: UploaderOptions): boolean =>
  Boolean(validate || transform) || typeof meta === 'function'

/** Why a phone cannot send files to this field, in words for its developer. Undefined if it can. */
export function whyNoPhone(
  options: UploaderOptions,
  { phoneLinks, origins = [] }: Capabilities,
): string | undefined {
  const { signer } = options
  if (!phoneLinks || !signer.phoneLink) return 'it needs a route of createUploads, with links: true'
  if (hasOwnSteps(options)) return "a phone cannot run the field's validate, transform or meta function"
  const addresses = [phoneLinks.url || signer.id, ...origins.slice(0, 1)]
  const local = addresses
    .map((url) => new URL(url, document.baseURI).hostname)
    .find((host) => LOOPBACK.test(host))
  return local && `a phone cannot reach ${local}`
}

export const isPhone = (): boolean => /Mobi/.test(navigator.userAgent)
