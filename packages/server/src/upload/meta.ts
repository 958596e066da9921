import type { FileDescription } from '@bucketdrop/signing-client'
import type { SchemaIssue } from '../config/meta-schema.ts'
import type { Uses } from '../config/services.ts'
import { Refusal } from '../protocol/errors.ts'

type Meta = FileDescription['meta']

const MAX_ISSUES = 3

function describeIssue({ path = [], message }: SchemaIssue): string {
  // ArkType's path is a subclass of Array, whose `map` would make another.
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step))
  return `${['meta', ...keys].join('.')}: ${message}`
}

/** What the hooks get as `file.meta`. It throws a `Refusal` that names the fields which the schema refuses. */
export async function parseMeta({ options }: Uses<'options'>, sent: Meta): Promise<Meta> {
  const schema = options.meta?.['~standard']
  if (!schema) return sent
  // A copy, since the ticket must keep what was sent, whatever the schema or a hook changes.
  let result = await schema.validate(structuredClone(sent))
  // An empty object gets the fields' defaults, or else a refusal that names the missing fields.
  if (result.issues && sent === undefined) result = await schema.validate({})
  if (!result.issues) return result.value
  const reasons = Array.from(result.issues, describeIssue).slice(0, MAX_ISSUES)
  throw new Refusal(reasons.join('; ') || 'meta is not valid.')
}

/** `parseMeta` for a presigned upload link, which cannot carry `meta`. */
export const metaOfUploadLink = (context: Uses<'options'>): Promise<Meta> =>
  parseMeta(context, undefined).catch((error) => {
    if (!(error instanceof Refusal)) throw error
    throw new Refusal(
      `An upload link carries no meta, so the endpoint's schema must be optional. ${error.message}`,
    )
  })
