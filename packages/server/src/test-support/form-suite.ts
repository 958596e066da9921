import { once } from 'node:events'
import { request as httpRequest } from 'node:http'
import { describe, expect, test } from 'vitest'
import { send, setUp } from './client.ts'
import { refusedWith } from './signature-suite.ts'

/** Garage hangs up as soon as it refuses a form. While fetch is still writing, that would hide the answer. */
async function sendInOnePiece({ url, fields }, body) {
  const form = new FormData()
  for (const [name, value] of Object.entries(fields)) form.append(name, value)
  form.append('file', new Blob([body]))
  const encoded = new Response(form)
  const bytes = Buffer.from(await encoded.arrayBuffer())
  const options = { method: 'POST', headers: Object.fromEntries(encoded.headers), agent: false }
  const [response] = await once(httpRequest(url, options).end(bytes), 'response')
  return { status: response.resume().statusCode }
}

/** What a store has to enforce of a POST form's policy. */
export function formSuite(name, bucket, { formRefusals = [400, 403], refusesExtraFields = true }) {
  describe(`${name}: POST forms`, () => {
    test('a file whose key is not ASCII is sent as a PUT', async () => {
      const { ann } = setUp(bucket, { postForms: bucket.signature === 'v4' && bucket.facts.postForms })
      const file = await ann.upload('hello', { name: 'Отчёт.txt' })
      expect([file.request.fields, await ann.read(file)]).toEqual([undefined, 'hello'])
    })

    test.runIf(bucket.signature === 'v4' && bucket.facts.postForms)(
      "a POST form's policy holds size, type and key, and damage is caught",
      async () => {
        const { ann } = setUp(bucket, { postForms: true })
        const { ticket, request } = await ann.begin('hello')
        const changed = (fields) => ({ ...request, fields: { ...request.fields, ...fields } })
        for (const [form, body] of [
          [request, 'hello!'],
          [request, 'hell'],
          [changed({ key: 'elsewhere' }), 'hello'],
          [changed({ 'content-type': 'text/html' }), 'hello'],
          ...(refusesExtraFields ? [[changed({ acl: 'public-read' }), 'hello']] : []),
        ])
          expect(formRefusals).toContain((await sendInOnePiece(form, body)).status)
        const damaged = await sendInOnePiece(request, 'jello')
        await refusedWith(
          ann.confirm(ticket),
          damaged.status < 300 ? 'checksum_mismatch' : 'upload_incomplete',
        )

        expect((await send((await ann.sign({ ticket })).request, 'hello')).ok).toBe(true)
        const file = await ann.confirm(ticket)
        expect(await ann.read(file)).toBe('hello')

        // Where the store takes the form again with other bytes, they are never shared under the old receipt.
        if ((await send(request, 'jello')).ok) await refusedWith(ann.download(file), 'not_found')
        else expect(await ann.read(file)).toBe('hello')
      },
    )
  })
}
