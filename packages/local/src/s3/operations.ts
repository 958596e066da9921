import { bytesToHex, randomBytes } from '@noble/hashes/utils.js'
import type { Call, Operation } from './call.ts'
import { checkedContent, joinedEtag } from './checksum.ts'
import { listObjects, listParts, listUploads } from './listings.ts'
import { readObject } from './read-object.ts'
import { element, S3Error, xmlResponse } from './s3-xml.ts'
import {
  type BucketStorage,
  type Destination,
  type OpenUpload,
  type Part,
  type StoredHeaders,
  VERSION_HEADER,
} from './storage.ts'

const KEPT_HEADER =
  /^(content-(type|disposition|encoding|language)|cache-control|x-(amz|oss)-(meta-.+|storage-class|server-side-encryption))$/

const keptHeaders = ({ headers, query }: Call): StoredHeaders => ({
  'content-type': 'application/octet-stream',
  ...Object.fromEntries([...query, ...headers].filter(([name]) => KEPT_HEADER.test(name))),
})

const dated = (headers: StoredHeaders): StoredHeaders => ({
  ...headers,
  'last-modified': new Date().toUTCString(),
})

const destinationOf = ({ key, headers }: Call): Destination => ({
  key,
  createOnly: headers.get('if-none-match') === '*' || headers.get('x-oss-forbid-overwrite') === 'true',
})

const keyTaken = ({ headers }: Call): S3Error =>
  headers.get('if-none-match') === '*'
    ? new S3Error(412, 'PreconditionFailed', 'The key is taken.')
    : new S3Error(409, 'FileAlreadyExists', 'The key is taken.')

export const noSuchUpload = (): S3Error =>
  new S3Error(404, 'NoSuchUpload', 'There is no such multipart upload.')

async function textOf({ body }: Call): Promise<string> {
  const decoder = new TextDecoder()
  let text = ''
  for await (const chunk of body) text += decoder.decode(chunk, { stream: true })
  return text
}

function chosenParts(stored: Part[], xml: string, minPartSize: number): Part[] {
  const byNumber = new Map(stored.map((part) => [part.number, part]))
  const entries = xml.split('<Part>').slice(1)
  if (!entries.length) throw new S3Error(400, 'MalformedXML', 'The list of parts is empty.')
  let previous = 0
  return entries.map((entry, index) => {
    const number = Number(/<PartNumber>(\d+)</.exec(entry)?.[1])
    const part = byNumber.get(number)
    if (!part?.headers.etag || !entry.includes(part.headers.etag.slice(1, -1)))
      throw new S3Error(400, 'InvalidPart', `Part ${number} is missing or differs.`)
    if (number <= previous) throw new S3Error(400, 'InvalidPartOrder', 'The parts are out of order.')
    if (part.size < minPartSize && index < entries.length - 1)
      throw new S3Error(400, 'EntityTooSmall', `Part ${number} is too small.`)
    previous = number
    return part
  })
}

/** Each S3 operation that the local and the mock bucket serve. A refusal is thrown as an `S3Error`. */
export function createOperations(
  storage: BucketStorage,
  minPartSize: number,
): Record<Operation, (call: Call) => Promise<Response>> {
  async function put(call: Call, status: number): Promise<Response> {
    const stored = await storage.write(
      destinationOf(call),
      checkedContent(call, () => dated(keptHeaders(call))),
    )
    if (stored === 'taken') throw keyTaken(call)
    const { etag = '', [VERSION_HEADER]: version } = stored
    return new Response(null, { status, headers: { etag, ...(version && { [VERSION_HEADER]: version }) } })
  }

  async function uploadOf({ key, query }: Call): Promise<OpenUpload> {
    const upload = await storage.findUpload(query.get('uploadId') ?? '')
    if (upload?.key !== key) throw noSuchUpload()
    return upload
  }

  async function partsOf({ id }: OpenUpload): Promise<Part[]> {
    const parts = await storage.listParts(id)
    if (!parts) throw noSuchUpload()
    return parts
  }

  return {
    put: (call) => put(call, 200),
    form: (call) => put(call, 204),
    get: (call) => readObject(storage, call, true),
    head: (call) => readObject(storage, call, false),
    objects: (call) => listObjects(storage, call),
    uploads: async (call) => listUploads(await storage.listUploads(), call),
    list: async (call) => listParts(await partsOf(await uploadOf(call)), call),
    async delete({ key, query }) {
      await storage.remove(key, query.get('versionId'))
      return new Response(null, { status: 204 })
    },
    async create(call) {
      const id = bytesToHex(randomBytes(16))
      await storage.createUpload({ id, key: call.key, startedAt: Date.now(), headers: keptHeaders(call) })
      return xmlResponse('InitiateMultipartUploadResult', element('Key', call.key) + element('UploadId', id))
    },
    async part(call) {
      const { id } = await uploadOf(call)
      const number = Number(call.query.get('partNumber'))
      if (!Number.isInteger(number) || number < 1 || number > 10_000)
        throw new S3Error(400, 'InvalidArgument', 'partNumber must be from 1 to 10000.')
      const content = checkedContent(call, () => ({}))
      if (!(await storage.writePart(id, number, content))) throw noSuchUpload()
      return new Response(null, { headers: content.headers() })
    },
    async complete(call) {
      const upload = await uploadOf(call)
      const parts = chosenParts(await partsOf(upload), await textOf(call), minPartSize)
      const etag = joinedEtag(parts)
      const stored = await storage.joinParts(upload.id, parts, destinationOf(call), () =>
        dated({ ...upload.headers, etag }),
      )
      if (stored === 'taken') throw keyTaken(call)
      if (stored === 'changed') {
        await uploadOf(call)
        throw new S3Error(400, 'InvalidPart', 'A part was replaced while the parts were being joined.')
      }
      await storage.removeUpload(upload.id)
      return xmlResponse('CompleteMultipartUploadResult', element('Key', call.key) + element('ETag', etag))
    },
    async abort(call) {
      await storage.removeUpload((await uploadOf(call)).id)
      return new Response(null, { status: 204 })
    },
  }
}
