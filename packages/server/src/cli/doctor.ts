import { setTimeout } from 'node:timers/promises'
import type { Bucket } from '@bucketdrop/presign'
import type { SignedRequest } from '@bucketdrop/signing-client'
import { bucketOrigins } from '../store/bucket-origins.ts'
import { storeErrorOf } from '../store/call.ts'
import { appFindings } from './app-findings.ts'
import { checkPreflight, fetchLikeBrowser } from './browser-requests.ts'
import { checkKeys, explain } from './diagnosis.ts'
import { checkExtraHost } from './extra-hosts.ts'
import { keyFindings, uploadListFinding } from './findings.ts'
import { BYTES, createTestUploader } from './test-uploader.ts'
import { writePolicyFinding } from './write-policy.ts'

const MAX_SKEW_SECONDS = 60
const NO_LINK_LIMITS =
  '      Links can have no maxDownloads or maxFiles, unless you give the endpoint a links.store.'

async function checkClock(bucket: Bucket): Promise<void> {
  const { url } = await bucket.presign({ method: 'HEAD', expiresIn: 60 })
  const { response } = await fetchLikeBrowser('HeadBucket', url, { method: 'HEAD' })
  const skew = Math.round((Date.now() - Date.parse(response.headers.get('date') ?? '')) / 1000)
  if (Math.abs(skew) > MAX_SKEW_SECONDS) {
    throw new Error(
      `This machine's clock is ${Math.abs(skew)} seconds ${skew > 0 ? 'ahead of' : 'behind'} the store's. Turn on time synchronisation.`,
    )
  }
}

/** Sends a stored file's PUT again, since a store may accept the condition and ignore it. */
async function createOnlyFinding(bucket: Bucket, { url, headers = {} }: SignedRequest): Promise<string> {
  const cost = 'so each whole file needs a checksum, and an upload link can be used again until it expires'
  if (!Object.keys(bucket.facts.createOnlyHeaders ?? {}).some((name) => name in headers))
    return `note  Create-only PUT: the store has none, ${cost}.\n${NO_LINK_LIMITS}`
  const putAgain = () => fetchLikeBrowser('PutObject', url, { method: 'PUT', headers, body: BYTES })
  const first = await putAgain()
  // Some stores accept only one write per second to a key.
  const { response, text } = first.response.status === 429 ? await setTimeout(1100).then(putAgain) : first
  if (response.ok) {
    return (
      'WARN  Create-only PUT: the store accepts the header and ignores it, as Garage does, and Ceph and OSS with versioning on.\n' +
      `      The endpoint detects this itself, ${cost}. Keep file.id in every key.\n` +
      `${NO_LINK_LIMITS}\n` +
      '      To skip that test, give the provider facts: { createOnlyHeaders: null }, or set S3_CREATE_ONLY=false.'
    )
  }
  if (![409, 412].includes(response.status)) throw storeErrorOf('PutObject', response.status, text)
  return bucket.signature === 'v2'
    ? `note  Create-only PUT: the store has it, but V2 cannot sign it, ${cost}.`
    : 'note  Create-only PUT: a second PUT to the same key was refused, as it should be.'
}

/** Prints a line for each check, and returns whether all passed. */
export async function doctor(
  bucket: Bucket,
  origins: string[],
  print: (line: string) => void,
): Promise<boolean> {
  let failures = 0
  let isS3 = false
  async function check<T>(name: string, run: () => Promise<T>): Promise<{ value: T } | undefined> {
    try {
      const value = await run()
      print(`ok    ${name}`)
      return { value }
    } catch (error) {
      failures++
      print(`FAIL  ${name}\n      ${explain(error, isS3)}`)
      return undefined
    }
  }

  print(`${bucket.facts.label}, bucket ${bucket.name}, signature ${bucket.signature}\n`)
  // Without these two, every other check would fail for the same reason.
  if (
    (await check('Connection and clock', () => checkClock(bucket))) &&
    (await check('Keys and bucket', () => checkKeys(bucket)))
  ) {
    isS3 = true
    const tester = createTestUploader(bucket)
    const whole = await tester.begin(true)
    const allowed: string[] = []
    for (const origin of origins) {
      const refusal = `The bucket's CORS rules do not allow uploads from ${origin}. Run: bucketdrop cors --origin ${origin} --apply`
      if (await check(`CORS preflight from ${origin}`, () => checkPreflight(whole.request, origin, refusal)))
        allowed.push(origin)
    }
    const stored = await check('PUT', () => tester.send('PutObject', whole))
    if (stored) await check('GET', () => tester.download(stored.value))
    if (stored) {
      const finding = createOnlyFinding(bucket, whole.request)
      print(await finding.catch((error) => `WARN  Create-only PUT: not proven. ${explain(error, true)}`))
    }
    const hosts = (await bucketOrigins(bucket))?.origins ?? []
    // Extra hosts are tested only with what worked on the main host, so any failure is the extra host's fault.
    for (const [index, extra] of (stored && bucket.extras?.entries()) ?? [])
      await check(`Extra host ${hosts[index + 1]}`, () => checkExtraHost(tester, extra, index, allowed))
    let findings: (string | undefined)[] = []
    await check('Multipart', async () => {
      const upload = await tester.begin(false)
      findings = [await uploadListFinding(bucket, 'bucketdrop-doctor/')]
      await tester.send('UploadPart', upload)
    })
    if (stored) findings.push(...(await keyFindings(bucket, 'bucketdrop-doctor/')))
    for (const finding of findings) if (finding) print(finding)
    const policy = await writePolicyFinding(bucket)
    if (policy) print(policy)
    await check('Clean-up', tester.cleanUp)
    for (const finding of appFindings(process.cwd())) print(finding)
    print(`note  If your app has a Content-Security-Policy, it needs: connect-src 'self' ${hosts.join(' ')}`)
  }
  print(failures ? `\nChecks failed: ${failures}.` : '\nThe bucket is ready.')
  return failures === 0
}
