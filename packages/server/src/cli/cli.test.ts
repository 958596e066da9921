import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, request as httpRequest } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { expect, onTestFinished, test } from 'vitest'
import { startMockServer } from '../../../testing/src/node.ts'
import { connectTo } from '../database/connection.ts'
import { sqlite } from '../database/index.ts'
import { migrate } from '../database/migrate.ts'
import { StoreError } from '../store/call.ts'
import { bucketdrop } from '../test-support/cli.ts'
import { appFindings } from './app-findings.ts'
import { explain } from './diagnosis.ts'

const keys = { S3_BUCKET: 'photos', S3_ACCESS_KEY_ID: 'ID', S3_SECRET_ACCESS_KEY: 'top-secret' }
const origin = '--origin https://App.example/upload'

async function serving(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { ...keys, S3_ENDPOINT: `http://127.0.0.1:${server.address().port}` }
}

test.each([
  [undefined, /^\[\s+\{\s+"AllowedOrigins": \[\s+"https:\/\/app\.example"\s/],
  [
    'https://oss-cn-hangzhou.aliyuncs.com',
    /^<CORSConfiguration>\s+<CORSRule>\s+<AllowedOrigin>https:\/\/app\.example</,
  ],
  ['https://abc.r2.cloudflarestorage.com', /"AllowedHeaders": \[\s+"content-type",[^*]+"if-none-match"/],
  ['https://storage.googleapis.com', /"origin": \[\s+"https:\/\/app\.example"/],
])('cors prints the rule in the format of %s', async (S3_ENDPOINT, format) => {
  expect(await bucketdrop(`cors ${origin}`, S3_ENDPOINT && { ...keys, S3_ENDPOINT })).toEqual({
    code: 0,
    output: expect.stringMatching(format),
  })
})

test.each([
  ['doctor', /--origin is missing/],
  ['doctor --origin localhost:3000', /needs a scheme/],
  [`heal ${origin}`, /init, doctor, cors, policy or sql/],
  ['sql --from 99', /a version from 0 to \d+; it is "99"/],
  ['sql --from 0.5', /a version from 0/],
  ['sql --apply', /only --from/],
  ['policy --from 1', /goes with sql/],
  ['policy', /Set S3_BUCKET/],
  ['policy --apply', /only --dotenv/],
  [`doctor ${origin} --force`, /Unknown option/],
  [`doctor ${origin} --dotenv absent`, /no file absent/],
  [`doctor ${origin}`, /No S3_\* settings/],
])('"%s" is a mistake in the call', async (args, message) => {
  expect(await bucketdrop(args)).toEqual({ code: 2, output: expect.stringMatching(message) })
})

test.each([
  [
    (_, response) => response.writeHead(200, { date: new Date(Date.now() - 3_600_000).toUTCString() }).end(),
    /clock is 3\d{3} seconds ahead/,
  ],
  [(_, response) => response.end('<html>Console</html>'), /not of a web console/],
  [(request) => request.socket.destroy(), /did not answer/],
])('doctor names fault %#', async (handler, message) => {
  const { code, output } = await bucketdrop(`doctor ${origin}`, await serving(handler))
  expect([code, output]).toEqual([1, expect.stringMatching(message)])
  expect(output).not.toMatch(/top-secret|X-Amz/)
})

async function started(options) {
  const mock = await startMockServer(options)
  onTestFinished(mock.close)
  return mock
}

async function doctorOn(mock, more) {
  const result = await bucketdrop(`doctor ${origin}`, {
    S3_ENDPOINT: mock.url,
    S3_BUCKET: 'uploads',
    S3_ACCESS_KEY_ID: 'MOCKACCESSKEY',
    S3_SECRET_ACCESS_KEY: 'mock-secret-key',
    ...more,
  })
  expect([mock.keys(), mock.openUploads()]).toEqual([[], []])
  return result
}

test.each([
  [['no-reading', 'no-listing'], 1, /FAIL {2}PUT\n.*s3:GetObject/],
  [['no-kms-decrypt'], 1, /FAIL {2}GET\n.*kms:Decrypt/],
  [['download-cap'], 1, /download cap/],
  [['no-listing'], 0, /a second PUT to the same key was refused/],
  [['refuses-create-only'], 0, /Create-only PUT: the store has none/],
  [['ignores-create-only'], 0, /WARN.*ignores it.*\n.*checksum.*\n.*links\.store.*\n.*S3_CREATE_ONLY=false/],
  [['ignores-create-only'], 0, /Create-only PUT: the store has none/, { S3_CREATE_ONLY: 'false' }],
])('doctor on a store with %j', async (quirks, code, message, env) => {
  expect(await doctorOn(await started({ quirks }), env)).toEqual({
    code,
    output: expect.stringMatching(message),
  })
})

const refusing =
  (status, code, message = '') =>
  (_, response) =>
    response.writeHead(status).end(`<Error><Code>${code}</Code><Message>${message}</Message></Error>`)

test('doctor uploads to each extra host, and prints the policy that allows them', async () => {
  const mock = await started({ extraHosts: 2 })
  const [, ...extras] = mock.urls
  const { code, output } = await doctorOn(mock, { S3_EXTRA_ENDPOINTS: extras.join() })
  expect(code).toBe(0)
  expect(output).toContain(extras.map((url) => `ok    Extra host ${url}\n`).join(''))
  expect(output).toContain(`connect-src 'self' ${mock.urls.join(' ')}\n`)
  expect(mock.requests.filter(({ host }) => host)).toMatchObject([
    { host: 1, operation: 'put', status: 200 },
    { host: 2, operation: 'put', status: 200 },
  ])
})

test('doctor names the fault of each extra host, and leaves no file in another store', async () => {
  const [mock, otherStore] = [await started({ extraHosts: 1 }), await started()]
  mock.setHost(1, 'down')
  const proxy = async (change) =>
    (
      await serving((request, response) => {
        const { method, headers, url } = request
        const sent = httpRequest(mock.url + url, { method, headers, ...change(request) }, (answer) =>
          answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
        )
        request.pipe(sent)
      })
    ).S3_ENDPOINT
  const faults = [
    [mock.urls[1], 'did not answer'],
    [otherStore.url, 'does not lead to the same bucket'],
    [
      await proxy(({ headers }) => ({ headers: { ...headers, host: new URL(mock.url).host } })),
      'changing the Host header',
    ],
    [await proxy(({ method }) => method === 'OPTIONS' && { method: 'GET' }), 'pass OPTIONS requests on'],
    [(await serving(refusing(404, 'NoSuchBucket'))).S3_ENDPOINT, "the store's own host names"],
  ]
  const { code, output } = await doctorOn(mock, { S3_EXTRA_ENDPOINTS: faults.map(([url]) => url).join() })
  for (const [url, cause] of faults)
    expect(output).toMatch(new RegExp(`FAIL  Extra host ${url}\n.*${cause}.*S3_EXTRA_ENDPOINTS`))
  expect(output).toContain('Checks failed: 5.')
  expect(output).not.toMatch(/X-Amz/)
  expect([code, otherStore.keys()]).toEqual([1, []])
})

test.each([
  ['doctor', 401, 'Unauthorized', '', /does not accept this key/],
  ['doctor', 400, 'PublicEndpointForbidden', '', /S3_CUSTOM_DOMAIN/],
  ['doctor', 400, 'AuthorizationHeaderMalformed', "the region is wrong; expecting 'eu'", /Correct S3_REGION/],
  ['doctor', 400, 'OddRefusal', '', /^(?!.*web console).*The store refused.*OddRefusal/s],
  ['cors --apply', 400, 'OddRefusal', '', /^The store refused.*OddRefusal/],
  ['cors --apply', 405, 'MethodNotAllowed', '', /takes no CORS rules/],
  ['cors --apply', 501, 'NotImplemented', '', /cors_allow_origin.*MINIO_API_CORS_ALLOW_ORIGIN/],
  ['cors --apply', 400, 'InvalidRequest', 'The bucket contains B2 Native CORS rules.', /b2 bucket update/],
])('%s gives the cure for %i %s', async (command, status, code, message, cure) => {
  const env = await serving(refusing(status, code, message))
  expect(await bucketdrop(`${command} ${origin}`, env)).toEqual({
    code: 1,
    output: expect.stringMatching(cure),
  })
})

test.each([
  [404, 'S3', 0, /now allows/],
  [400, 'S3', 1, /^The store refused/],
  [404, 'a console', 1, /web console/],
])('cors --apply after a bare %i from %s', async (status, server, code, message) => {
  let writes = 0
  const env = await serving((request, response) => {
    if (request.method === 'PUT') response.end(String(++writes))
    else if (request.url.includes('cors') || server !== 'S3') response.writeHead(status).end()
    else refusing(404, 'NoSuchKey')(request, response)
  })
  const result = await bucketdrop(`cors ${origin} --apply`, env)
  expect([result, writes]).toEqual([{ code, output: expect.stringMatching(message) }, 1 - code])
})

test('cors --apply writes nothing when it cannot read the rules that are there', async () => {
  const methods = []
  const env = await serving((request, response) => {
    methods.push(request.method)
    response.writeHead(403).end('<Error><Code>AccessDenied</Code></Error>')
  })
  expect(await bucketdrop(`cors ${origin} --apply`, env)).toEqual({
    code: 1,
    output: expect.stringMatching(/not allowed.*GetBucketCors/),
  })
  expect(methods).toEqual(['GET'])
})

test.each([
  ['', {}, '.env.local and .env', 'from-local'],
  ['', { S3_CREATE_ONLY: 'from-shell' }, '.env.local and .env', 'from-shell'],
  [' --dotenv .env', {}, '.env', 'from-env'],
])('with "%s" and %o, it reads %s and uses the value %s', async (option, env, files, value) => {
  const folder = mkdtempSync(join(tmpdir(), 'bucketdrop-env-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const required = 'S3_REGION=us-east-1\nS3_BUCKET=b\nS3_ACCESS_KEY_ID=id\nS3_SECRET_ACCESS_KEY=secret'
  // The error for an invalid value quotes it, which shows where the setting came from.
  writeFileSync(join(folder, '.env'), `${required}\nS3_CREATE_ONLY=from-env`)
  writeFileSync(join(folder, '.env.local'), 'S3_CREATE_ONLY=from-local')
  expect((await bucketdrop(`cors ${origin}${option}`, env, folder)).output).toBe(
    `Read settings from ${files}.\nS3_CREATE_ONLY must be true or false; it is "${value}".\n`,
  )
})

test.each(['NotImplemented', 'InternalError'])('the advice for %s says whose manual it refers to', (code) => {
  expect(explain(new StoreError('PutObject', 501, code))).toMatch(
    /Bucketdrop's manual.* at docs\/reference\/providers\.md/,
  )
})

test.each([
  ['eu-west-1', 'arn:aws:s3:::photos'],
  ['cn-north-1', 'arn:aws-cn:s3:::photos'],
])('policy prints a whole policy for %s, before there are keys', async (S3_REGION, arn) => {
  const { Statement } = JSON.parse((await bucketdrop('policy', { S3_BUCKET: 'photos', S3_REGION })).output)
  const on = (resource) => Statement.flatMap(({ Resource, Action }) => (Resource === resource ? Action : []))
  expect(on(arn).join(' ')).toBe(
    's3:ListBucket s3:ListBucketMultipartUploads s3:ListBucketVersions s3:GetBucketCORS s3:PutBucketCORS',
  )
  expect(on(`${arn}/*`).join(' ')).toBe(
    's3:PutObject s3:GetObject s3:DeleteObject s3:ListMultipartUploadParts s3:AbortMultipartUpload s3:DeleteObjectVersion',
  )
})

test('sql prints what migrate runs, and --from leaves out what has been run', async () => {
  const [printed, migrated] = [new DatabaseSync(':memory:'), new DatabaseSync(':memory:')]
  const contents = (db) =>
    ['SELECT name, sql FROM sqlite_schema', 'SELECT version FROM bucketdrop_schema'].map((text) =>
      db.prepare(text).all(),
    )
  await migrate(connectTo(sqlite(migrated)))
  printed.exec((await bucketdrop('sql')).output)
  expect(contents(printed)).toEqual(contents(migrated))

  const upgrade = await bucketdrop(`sql --from ${contents(printed)[1].at(-1).version}`)
  printed.exec(upgrade.output)
  expect([upgrade.code, contents(printed)]).toEqual([0, contents(migrated)])
})

test("a 413 is blamed on a proxy, and not on the bucket's keys", () => {
  const error = new StoreError('PutObject', 413, '')
  for (const text of [explain(error), error.message]) expect(text).toMatch(/proxy.*Raise that limit/)
})

test.each([
  ['14.2.30', true],
  ['15.1.8', true],
  ['15.2.0', false],
  ['16.0.0-canary.1', false],
])('doctor knows whether Next.js %s drops Vary', (version, drops) => {
  const folder = mkdtempSync(join(tmpdir(), 'bucketdrop-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(join(folder, 'node_modules/next'), { recursive: true })
  writeFileSync(join(folder, 'node_modules/next/package.json'), JSON.stringify({ version }))
  expect(appFindings(folder).join().includes('Upgrade to 15.2')).toBe(drops)
})

test('doctor says what to set on a CDN, on a versioned bucket and without create-only PUTs', async () => {
  const { output } = await doctorOn(await started({ quirks: ['versioned'] }), { S3_CREATE_ONLY: 'false' })
  expect(output).toMatch(/no maxDownloads.*lifecycle rule.*\.bucketdrop\/.*CachingDisabled/s)
})
