import { readFileSync } from 'node:fs'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { parse } from 'yaml'

const source = readFileSync(new URL('../../docs/openapi.yaml', import.meta.url), 'utf8')

/** Clients must ignore unknown fields, but our own answers must have none that the file leaves out. */
const closed = (key, value) =>
  value?.properties && value.type === 'object' && key !== 'Request'
    ? { ...value, additionalProperties: false }
    : value

const ajv = new Ajv2020({ strict: false }).addSchema(JSON.parse(JSON.stringify(parse(source), closed)), 'api')

const { parameters, get } = parse(source).paths['/']

/** The parameters in a URL that the file does not allow for this method. */
export const unknownParameters = (method, url) =>
  [...new URL(url).searchParams].filter(([name, value]) => {
    const known = [...parameters, ...(method === 'GET' ? get.parameters : [])].find(
      (one) => one.name === name,
    )
    return !known || !new RegExp(known.schema.pattern ?? '').test(value)
  })

/** What is wrong with a value by the named schema, or null. */
export function violations(name, value) {
  const validate = ajv.getSchema(`api#/components/schemas/${name}`)
  return validate(value) ? null : ajv.errorsText(validate.errors)
}

/** Wraps a `fetch` so that it notes each action, and each way in which a call departs from the file. */
export function watched(send, seen) {
  return async (url, init) => {
    const request = JSON.parse(init.body)
    const response = await send(url, init)
    const answer = await response.clone().json()
    seen.actions.add(request.action)
    seen.problems.push(
      ...[
        violations('Request', request),
        violations(response.ok ? `${request.action}Answer` : 'Failure', answer),
      ].filter(Boolean),
    )
    return response
  }
}
