export type { Appearance, CopiesToSign, Copy, CopySettings, SignedCopies } from './copies.ts'
export { type CustomSignerOptions, type CustomTarget, customSigner } from './custom-signer.ts'
export type { CarriesTypes, DataOf, HttpSigner, MetaOf, RouteOf, SignerFor } from './endpoint-types.ts'
export { BucketdropError, type ErrorCode } from './errors.ts'
export { httpSigner } from './http-signer.ts'
export { inspectUrl, type UrlInfo } from './inspect-url.ts'
export type { AnyData, AnyMeta, Json } from './json.ts'
export type { LibraryFile, LibraryFolder, LibraryQuery } from './library.ts'
export { linkSigner } from './link-signer.ts'
export type {
  Brand,
  LinkIntro,
  LinkNote,
  LinkPage,
  LinkSettings,
  ListedLink,
  ManagedLink,
  ReceivedFile,
  RequestSettings,
  SharedFile,
} from './managed-links.ts'
export type {
  Begun,
  Capabilities,
  Disposition,
  FileDescription,
  PartRuns,
  PartWishes,
  SignedRequest,
  SignItem,
  SignResult,
  StoredParts,
  UploadedFile,
} from './protocol.ts'
export type { FileReference, FullSigner, Link, Outcome, ShareRequest, Signer, UploadLink } from './signer.ts'
export { type CurlRequest, toCurl } from './to-curl.ts'
export type { HttpSignerOptions } from './wire-call.ts'
