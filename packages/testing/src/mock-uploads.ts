import { databaseInMemory } from '@bucketdrop/local/internal'
import { createUploads, type Uploads, type UploadsOptions, type UploadsUser } from '@bucketdrop/server'
import type { CarriesTypes, HttpSigner, Signer } from '@bucketdrop/signing-client'
import { inMemorySigner } from './in-memory-signer.ts'
import { createMockBucket, type MockBucket } from './mock-bucket.ts'
import { bucketOptions, DEFAULTS, withSignerFaults } from './on-mock-bucket.ts'

/** The options of `createUploads`, all optional, and without `database` and `fetch`. */
export interface MockUploadsOptions<
  User extends UploadsUser = UploadsUser,
  Schemas = Record<string, unknown>,
  Results = Record<string, unknown>,
  Name extends string = string,
> extends Omit<UploadsOptions<User, Schemas, Results, Name>, 'authorize' | 'bucket' | 'database' | 'fetch'> {
  /** Your sign-in check. By default, every caller is the user `{ id: 'test' }`. */
  authorize?: UploadsOptions<User>['authorize']
  /** A mock bucket, from `createMockBucket` or `startMockServer`. Defaults to a new one. */
  bucket?: MockBucket
}

/** What `mockHandlers` and a mock server need in order to serve the result of `mockUploads`. */
export interface ServedUploads extends Pick<Uploads, 'fetch'> {
  /** The mock bucket. Use it to see the uploaded bytes, and to inject faults. */
  readonly bucket: MockBucket
  /** The `url` option, which defaults to `/api/uploads`. */
  readonly url: string
  /** Use it instead of `httpSigner`. */
  readonly signer: object
}

/** What `mockUploads` returns: the result of `createUploads`, with signers and the mock bucket. */
export type MockUploads<Real extends CarriesTypes = Uploads> = Real &
  Omit<ServedUploads, 'signer'> & {
    /** Use it instead of `httpSigner`. Its requests and files stay in memory. */
    readonly signer: HttpSigner<Real>
    /** Use it instead of `linkSigner` to send files to a file request. */
    linkSigner(url: string): Signer
  }

/** A new database that creates its tables at its first statement. */
function migratedDatabase(bucket: MockBucket): UploadsOptions['database'] {
  const database = databaseInMemory()
  let migrated: Promise<void> | undefined
  const migrate = () =>
    (migrated ??= createUploads({ ...DEFAULTS, ...bucketOptions(bucket), database }).migrate())
  return {
    dialect: database.dialect,
    query: (statement) => migrate().then(() => database.query(statement)),
    batch: (statements) => migrate().then(() => database.batch(statements)),
  }
}

let count = 0

/**
 * Runs the real `createUploads` for tests and stories, on a mock bucket and a new database in memory. It needs no
 * server, and no call to `migrate`.
 *
 * @example
 * const uploads = mockUploads({ routes: { photo: { accept: ['image/*'] } } })
 * const page = <Uploader signer={uploads.signer.route('photo')} />
 */
export function mockUploads<User extends UploadsUser, Schemas, Results, Name extends string = 'default'>({
  bucket = createMockBucket(),
  url = '/api/uploads',
  secret = DEFAULTS.secret,
  authorize = DEFAULTS.authorize as () => User,
  ...options
}: MockUploadsOptions<User, Schemas, Results, Name> = {}): MockUploads<
  ReturnType<typeof createUploads<User, Schemas, Results, Name>>
> {
  if (typeof bucket?.inject !== 'function')
    throw new TypeError('mockUploads takes only a mock bucket. Leave bucket out, or pass createMockBucket().')
  const uploads = withSignerFaults(
    bucket,
    createUploads<User, Schemas, Results, Name>({
      ...options,
      ...bucketOptions(bucket),
      url,
      secret,
      authorize,
      database: migratedDatabase(bucket),
    }),
  )
  // An origin of its own, so that one test's unfinished uploads do not show in the next.
  const address = new URL(url, `http://mock-uploads-${++count}.localhost`)
  return {
    ...uploads,
    bucket,
    url,
    signer: inMemorySigner(address.href, uploads, bucket) as never,
    linkSigner: (link) => inMemorySigner(new URL(link, address).href, uploads, bucket),
  }
}
