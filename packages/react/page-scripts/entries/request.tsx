// The script of the page that a request opens on. The server's half is links/page/request-page.ts.
import { httpSigner, type Signer } from '@bucketdrop/signing-client'
import { createUploader } from '@bucketdrop/uploader'
import { createRoot } from 'react-dom/client'
import { LocaleProvider } from '../../src/i18n/use-text.tsx'
import { SendForm } from '../send-form.tsx'

/** The components' styles.css, which scripts/page-scripts.ts fills in. */
declare const STYLESHEET: string

const style = document.createElement('style')
style.nonce = document.querySelector<HTMLElement>('script[nonce]')?.nonce ?? ''
style.textContent = STYLESHEET
document.head.append(style)

const place = document.getElementById('send') as HTMLElement
// Chat apps add parameters to an address, and an unfinished upload must be found again with or without them.
const endpoint = httpSigner(`${location.origin}${location.pathname}${place.dataset.link}`)
let senderName: string | undefined
const signer: Signer = {
  ...endpoint,
  begin: (files) => endpoint.begin(files.map((file) => ({ ...file, senderName }))),
}

// On a phone link, these are the options of the field that the files go to.
const phone = place.dataset.phone ? JSON.parse(place.dataset.phone) : undefined
const { image, video, minSize } = phone ?? {}
const uploader = createUploader({ signer, autoStart: Boolean(phone), image, video, minSize })

// A file that is chosen again after a reload does not wait for the button, since its row says that it will continue.
uploader.subscribe(() => {
  const { files, totals } = uploader.getSnapshot()
  if (!totals.counts.interrupted || !totals.counts.pending) return
  const unfinished = files.filter(({ status }) => status === 'interrupted')
  for (const { id, status, name, size } of files)
    if (status === 'pending' && unfinished.some((file) => file.name === name && file.size === size))
      queueMicrotask(() => uploader.start(id))
})

createRoot(place).render(
  <LocaleProvider locale={JSON.parse(place.dataset.locale ?? 'null') ?? undefined}>
    <SendForm
      uploader={uploader}
      isForPhone={Boolean(phone)}
      onName={(name) => {
        senderName = name.trim() || undefined
      }}
    />
  </LocaleProvider>,
)
