export const VERSION_HEADER = 'x-amz-version-id'

export type StoredHeaders = Record<string, string>
export type Chunks = AsyncIterable<Uint8Array<ArrayBuffer>> | Iterable<Uint8Array<ArrayBuffer>>

/** What is known of an object or a part without reading its bytes. */
export interface Description {
  size: number
  headers: StoredHeaders
}

/** Bytes to store. If reading them throws, nothing may be stored. */
export interface Content {
  chunks: Chunks
  /** Call it after the last chunk, since the ETag depends on them all. */
  headers(): StoredHeaders
}

/** An object as it was when it was opened. Call either `read` or `close`, once. */
export interface OpenObject extends Description {
  /** `end` is the first byte that is left out. */
  read(start: number, end: number): Promise<BodyInit>
  close(): Promise<void>
}

export interface OpenUpload {
  id: string
  key: string
  /** Milliseconds since the epoch. */
  startedAt: number
  headers: StoredHeaders
}

export interface Part extends Description {
  number: number
}

export interface Destination {
  key: string
  createOnly: boolean
}

/** Where a bucket keeps its bytes. Each change happens whole or not at all. */
export interface BucketStorage {
  open(key: string): Promise<OpenObject | undefined>
  /** Returns the headers as stored, or `taken` if a create-only key has an object. */
  write(destination: Destination, content: Content): Promise<StoredHeaders | 'taken'>
  remove(key: string, versionId: string | null): Promise<void>
  /**
   * The first objects under `prefix` that come after the key `after`, in the order of `compareKeys`. `listing` is
   * the same for all pages of one listing, which may leave out keys that were written after its first page.
   */
  list(
    prefix: string,
    after: string,
    limit: number,
    listing: string,
  ): Promise<(Description & { key: string })[]>
  createUpload(upload: OpenUpload): Promise<void>
  findUpload(id: string): Promise<OpenUpload | undefined>
  listUploads(): Promise<OpenUpload[]>
  removeUpload(id: string): Promise<void>
  /** Returns false if the upload is no longer open. */
  writePart(id: string, number: number, content: Content): Promise<boolean>
  /** In any order. Undefined if the upload is no longer open. */
  listParts(id: string): Promise<Part[] | undefined>
  /** Writes an object from these parts. Returns `changed` if one of them has been replaced or removed. */
  joinParts(
    id: string,
    parts: Part[],
    destination: Destination,
    headers: () => StoredHeaders,
  ): Promise<StoredHeaders | 'taken' | 'changed'>
}

/** Stores sort by UTF-8 bytes, which is the order of code points. */
export function compareKeys(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; index++)
    if (a[index] !== b[index]) return (a.codePointAt(index) ?? 0) - (b.codePointAt(index) ?? 0)
  return a.length - b.length
}
