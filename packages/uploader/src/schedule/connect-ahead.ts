import { browserNoticesChanges } from '../files/file-changes.ts'
import type { EngineContext } from './engine-context.ts'

/** Servers keep an idle connection for at least this long. */
const OPEN_MS = 5000

/** A request this often keeps the connection open. */
const RENEW_MS = 4000
/** Two minutes' worth. A picker that is left open must not send requests without end. */
const MOST_RENEWALS = 30
/** A picker is modal, so any of these means that it has closed. */
const PICKER_ENDS = ['change', 'cancel', 'pointerdown', 'keydown']

/** Shared by the whole page, like the browser's connections. */
const askedAt = new Map<string, number>()
const startedAt = new WeakMap<EngineContext, number>()
const picking = new WeakMap<EngineContext, AbortController>()
const watched = new WeakSet<EngineContext>()

const isRecent = (time = -OPEN_MS, ms = OPEN_MS): boolean => performance.now() - time < ms

/**
 * The bucket rejects this request, and the browser would log that in the console. So the request is sent from
 * an iframe that is removed before the response arrives. It shares the page's connections and CSP.
 */
function requestQuietly(url: string): Promise<unknown> | undefined {
  const frame = document.head.appendChild(document.createElement('iframe'))
  try {
    return frame.contentWindow?.fetch(url, {
      // Chromium closes a connection on which a body that nobody reads is still coming.
      method: 'HEAD',
      // So the bucket's CORS rule need not allow HEAD.
      mode: 'no-cors',
      // As for an upload, or the connection would go into another pool.
      credentials: 'omit',
      cache: 'no-store',
      keepalive: true,
    })
  } finally {
    frame.remove()
  }
}

/**
 * WebKit drops a removed frame's connection, so it gets a preconnect hint. Chromium does not always follow
 * such hints.
 */
function openConnection(url: string): unknown {
  if (browserNoticesChanges() || !navigator.userAgent.includes('AppleWebKit/')) return requestQuietly(url)
  const hint = Object.assign(document.createElement('link'), {
    rel: 'preconnect',
    href: url,
    crossOrigin: '',
  })
  return document.head.appendChild(hint).remove()
}

/** Connects to the bucket, unless any queue has done so within `ms`. */
async function connect({ rows, signerInfo }: EngineContext, ms?: number): Promise<unknown> {
  const url = signerInfo.known?.connectUrl
  if (!url || rows.active || isRecent(askedAt.get(url), ms)) return
  askedAt.set(url, performance.now())
  return openConnection(url)
}

/** Gets the handshakes with the bucket done while the user is still choosing. A failure shows when a file is sent. */
function connectAhead(context: EngineContext): void {
  const { rows, signerInfo } = context
  if (rows.active || isRecent(startedAt.get(context))) return
  startedAt.set(context, performance.now())
  // Refreshing the capabilities also connects to the endpoint, and saves the first file that call.
  signerInfo.forgetIfStale()
  signerInfo
    .get()
    .then(() => connect(context))
    .catch(() => {})
}

/** Connects, and keeps the connection open until the picker closes. `input` is the picker's, if it is known. */
export function connectWhilePicking(context: EngineContext, input?: EventTarget): void {
  connectAhead(context)
  // Without a recent click, no picker has opened.
  if (!globalThis.navigator?.userActivation?.isActive) return
  if (!input && picking.get(context)?.signal.aborted === false) return
  picking.get(context)?.abort()
  const controller = new AbortController()
  const { signal } = controller
  const end = (): void => controller.abort()
  picking.set(context, controller)
  let renewals = 0
  const timer = setInterval(() => {
    if (++renewals > MOST_RENEWALS || context.rows.active) end()
    else connect(context, RENEW_MS / 2).catch(() => {})
  }, RENEW_MS)
  signal.addEventListener('abort', () => clearInterval(timer))
  // An input's events do not leave its shadow root.
  for (const target of [globalThis, input])
    for (const type of PICKER_ENDS) target?.addEventListener(type, end, { capture: true, signal })
}

function isPickOrDrag(event: Event): boolean {
  if (event.type !== 'click')
    return event.isTrusted && !!(event as DragEvent).dataTransfer?.types.includes('Files')
  // A script's click opens a picker only just after one by the user.
  return navigator.userActivation?.isActive && (event.composedPath()[0] as HTMLInputElement).type === 'file'
}

/** Connects when a picker opens or files are dragged over the page. That covers an app's own inputs and drop targets. */
export function connectOnPickOrDrag(context: EngineContext): void {
  if (watched.has(context)) return
  watched.add(context)
  // An uploader is never closed, so the page must not keep it alive.
  listenFor(new WeakRef(context))
}

function listenFor(weakContext: WeakRef<EngineContext>): void {
  function onEvent(event: Event): void {
    const context = weakContext.deref()
    if (!context) removeEventListener(event.type, onEvent, true)
    if (!context?.rows.listeners.size || !isPickOrDrag(event)) return
    if (event.type === 'click') connectWhilePicking(context, event.composedPath()[0])
    else connectAhead(context)
  }
  // Not dragenter, which may be what fetched this code.
  for (const type of ['click', 'dragover']) globalThis.addEventListener?.(type, onEvent, true)
}
