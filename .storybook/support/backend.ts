import { httpSigner } from '@bucketdrop/react'
import {
  createMockBucket,
  type Fault,
  type MockBucket,
  type MockBucketOptions,
  type MockEndpointOptions,
  type MockUploads,
  type MockUploadsOptions,
  mockHandlers,
  mockUploads,
  paceUploads,
} from '@bucketdrop/testing'
import { setupWorker } from 'msw/browser'
import type { MouseEvent } from 'react'

/** A story's `parameters.backend`. */
export interface BackendSettings extends MockEndpointOptions, Pick<MockBucketOptions, 'provider'> {
  /** Runs `createUploads` with these options, in place of `createSignerEndpoint`. */
  uploads?: MockUploadsOptions
  faults?: Fault[]
  cors?: boolean
  bytesPerSecond?: number
}

export interface Backend {
  signer: ReturnType<typeof httpSigner>
  bucket: MockBucket
  uploads?: MockUploads
}

interface StoryContext {
  id: string
  parameters: { backend?: BackendSettings }
}

const worker = setupWorker()
const started = worker
  .start({ quiet: true, onUnhandledFrame: 'bypass', serviceWorker: { url: './mockServiceWorker.js' } })
  .then(() => {
    // The last page's msw unregisters the worker as it closes. If Storybook's outer page has the worker by
    // then, it is revived without being activated again, and so never claims this frame.
    if (!navigator.serviceWorker.controller) location.reload()
  })
const backends = new Map<string, Backend>()
let stopPacing: (() => void) | undefined

/** Each story gets a bucket and an endpoint of its own, so that those on one docs page do not meet. */
export async function loadBackend({ id, parameters }: StoryContext): Promise<Backend> {
  await started
  const {
    provider,
    faults,
    uploads: uploadsOptions,
    cors = true,
    bytesPerSecond = 4 * 1024 ** 2,
    ...options
  } = parameters.backend ?? {}
  stopPacing?.()
  // Without CORS no byte would leave, so none should seem to.
  stopPacing = cors ? paceUploads({ bytesPerSecond }) : undefined

  let backend = backends.get(id)
  if (!backend) {
    const bucket = createMockBucket({ provider, url: `http://bucket-${backends.size + 1}.localhost` })
    const path = `/api/${id}`
    bucket.cors = cors
    // The mock forgets its uploads with the page, so no record of an earlier visit should be listed.
    const visit = performance.timeOrigin
    const uploads =
      uploadsOptions && mockUploads({ bucket, url: path, prefix: `${visit}/`, ...uploadsOptions })
    worker.use(
      ...(uploads
        ? mockHandlers(uploads)
        : mockHandlers({ bucket, path, name: `${path}/${visit}`, maxSize: 2 * 1024 ** 3, ...options })),
    )
    backend = { bucket, signer: httpSigner(path), uploads }
    backends.set(id, backend)
  }
  return backend
}

export function injectFaults({ id, parameters }: StoryContext): () => void {
  const bucket = backends.get(id)?.bucket
  for (const fault of parameters.backend?.faults ?? []) bucket?.inject(fault)
  return () => bucket?.clearFaults()
}

/** The mock bucket lives in this page, where a new tab cannot reach it. So its links are fetched here and saved. */
export async function openMockLinks(event: MouseEvent): Promise<void> {
  const link = (event.target as Element).closest('a')
  if (!link?.hostname.endsWith('.localhost')) return
  event.preventDefault()
  const response = await fetch(link.href)
  const disposition = response.headers.get('content-disposition') ?? ''
  const name =
    /filename\*=UTF-8''(.+)/.exec(disposition)?.[1] ??
    /filename="(.+?)"/.exec(disposition)?.[1] ??
    'error.xml'
  const target: Partial<HTMLAnchorElement> = disposition.startsWith('inline')
    ? { target: '_blank' }
    : { download: decodeURIComponent(name) }
  Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(await response.blob()),
    ...target,
  }).click()
}
