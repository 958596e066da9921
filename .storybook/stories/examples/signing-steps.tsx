import {
  aws,
  type Bucket,
  b2,
  gcs,
  type Method,
  oss,
  r2,
  type SigningSteps as Steps,
  s3,
  spaces,
  yandex,
} from '@bucketdrop/presign'
import { inspectUrl, toCurl } from '@bucketdrop/signing-client'
import { type ReactElement, useEffect, useState } from 'react'

const example = {
  bucket: 'photos',
  credentials: { accessKeyId: 'EXAMPLEKEYID', secretAccessKey: 'example-secret' },
}
const own = { ...example, endpoint: 'https://s3.example.com', region: 'us-east-1' }

const PROVIDERS: Record<string, Bucket> = {
  'AWS S3': aws({ ...example, region: 'eu-central-1' }),
  Yandex: yandex(example),
  'Alibaba OSS': oss({ ...example, region: 'cn-hangzhou' }),
  'Cloudflare R2': r2({ ...example, accountId: 'example' }),
  'Backblaze B2': b2({ ...example, region: 'us-west-004' }),
  'Google Cloud Storage': gcs(example),
  'DigitalOcean Spaces': spaces({ ...example, region: 'fra1' }),
  'Ceph or MinIO': s3(own),
  'Signature V2': s3({ ...own, signature: 'v2' }),
}

function Step({ title, children }: { title: string; children?: string }): ReactElement | null {
  if (!children) return null
  return (
    <figure className="step">
      <figcaption>{title}</figcaption>
      <pre>{children}</pre>
    </figure>
  )
}

function Inspector(): ReactElement {
  const [url, setUrl] = useState('')
  const info = inspectUrl(url.trim())
  return (
    <>
      <label className="labelled">
        Paste any presigned URL. It stays in this page.
        <textarea className="plain" rows={3} value={url} onChange={(event) => setUrl(event.target.value)} />
      </label>
      <Step title="What it says">
        {url && (info ? JSON.stringify(info, null, 2) : 'This is not a presigned URL.')}
      </Step>
    </>
  )
}

export function SigningSteps(): ReactElement {
  const [form, setForm] = useState({
    provider: 'AWS S3',
    method: 'GET',
    key: 'May/Отчёт (1).pdf',
    seconds: '3600',
  })
  const [result, setResult] = useState<{ steps?: Steps; error?: string }>({})
  const { steps, error } = result

  useEffect(() => {
    let isCurrent = true
    PROVIDERS[form.provider]
      ?.explain({
        method: form.method as Method,
        key: form.key || undefined,
        expiresIn: Number(form.seconds),
      })
      .then(
        (signed) => ({ steps: signed }),
        (cause) => ({ error: cause.message }),
      )
      .then((next) => isCurrent && setResult(next))
    return () => {
      isCurrent = false
    }
  }, [form])

  function field(name: keyof typeof form, label: string, choices?: string[]): ReactElement {
    const Control = choices ? 'select' : 'input'
    return (
      <div className="labelled">
        <label htmlFor={name}>{label}</label>
        <Control
          id={name}
          className="plain"
          value={form[name]}
          onChange={(event) => setForm({ ...form, [name]: event.target.value })}
        >
          {choices?.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </Control>
      </div>
    )
  }

  return (
    <>
      <div className="inline">
        {field('provider', 'Provider', Object.keys(PROVIDERS))}
        {field('method', 'Method', ['GET', 'PUT', 'HEAD', 'DELETE', 'POST'])}
        {field('key', 'Key')}
        {field('seconds', 'Lifetime in seconds')}
      </div>
      <p className="note">Signed with the example keys EXAMPLEKEYID and example-secret.</p>
      <Step title="Refused">{error}</Step>
      <Step title="Canonical request">{steps?.canonicalRequest}</Step>
      <Step title="String to sign">{steps?.stringToSign}</Step>
      <Step title="Signature">{steps?.signature}</Step>
      <Step title="URL">{steps?.url}</Step>
      <Step title="As curl">{steps && toCurl(steps)}</Step>
      <Inspector />
    </>
  )
}
