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

/** A story's `parameters.backend`. */
export interface BackendSettings extends MockEndpointOptions, Pick<MockBucketOptions, 'provider'> {
  /** Runs `createUploads` with these options, in place of `createSignerEndpoint`. */
  uploads?: MockUploadsOptions
  faults?: Fault[]
  cors?: boolean
  bytesPerSecond?: number
  /** The label of a button that ends the failure: `faults`, `cors`, `authorize` and `beforeUpload` stop applying. */
  repair?: string
}

export interface Backend {
  signer: ReturnType<typeof httpSigner>
  bucket: MockBucket
  uploads?: MockUploads
  repair(): void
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
const repaired = new Set<string>()
let stopPacing: (() => void) | undefined

function untilRepaired<Options extends object>(id: string, options: Options): Options {
  const hooks: Record<string, unknown> = {}
  for (const [name, afterwards] of Object.entries({ authorize: { id: 'test' }, beforeUpload: undefined })) {
    const hook = Reflect.get(options, name) as ((...given: unknown[]) => unknown) | undefined
    if (hook) hooks[name] = (...given: unknown[]) => (repaired.has(id) ? afterwards : hook(...given))
  }
  return { ...options, ...hooks }
}

/** Each story gets a bucket and an endpoint of its own, so that those on one docs page do not meet. */
export async function loadBackend({ id, parameters }: StoryContext): Promise<Backend> {
  await started
  const {
    provider,
    faults,
    repair,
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
    // The mock forgets its uploads with the page, so no record of an earlier visit should be listed.
    const visit = performance.timeOrigin
    const uploads =
      uploadsOptions &&
      mockUploads({ bucket, url: path, prefix: `${visit}/`, ...untilRepaired(id, uploadsOptions) })
    worker.use(
      ...(uploads
        ? mockHandlers(uploads)
        : mockHandlers({
            bucket,
            path,
            name: `${path}/${visit}`,
            maxSize: 2 * 1024 ** 3,
            ...untilRepaired(id, options),
          })),
    )
    backend = {
      bucket,
      signer: httpSigner(path),
      uploads,
      repair() {
        repaired.add(id)
        bucket.cors = true
        bucket.clearFaults()
      },
    }
    backends.set(id, backend)
  }
  return backend
}

const troubled = new Set<string>()

/** Starts the story's failures when it opens. A change of a control or of the toolbar does not bring them back. */
export function injectFaults({ id, parameters }: StoryContext): (() => void) | undefined {
  const bucket = backends.get(id)?.bucket
  if (!bucket || troubled.has(id)) return undefined
  troubled.add(id)
  bucket.cors = parameters.backend?.cors ?? true
  for (const fault of parameters.backend?.faults ?? []) bucket.inject(fault)
  return () => {
    troubled.delete(id)
    repaired.delete(id)
    bucket.clearFaults()
  }
}

/** Whether this address is answered by a story's endpoint or bucket, which exist only in this page. */
export function isMockUrl(href: string): boolean {
  if (!/^https?:/.test(href) || !URL.canParse(href)) return false
  const { hostname, pathname } = new URL(href)
  return /\bbucket-\d+\.localhost$/.test(hostname) || backends.has(pathname.replace('/api/', ''))
}
