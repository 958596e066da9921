import { createHash } from 'node:crypto'
import { writePdf } from '../../.storybook/support/sample-pdf.ts'

/** The colour of the band across the top of each page. */
export const BAND = [0, 102, 204, 255]

export const pdf = (pages, options) =>
  Buffer.from(
    writePdf(
      Array.from({ length: pages }, (_, index) => `Chapter ${index + 1}`),
      options,
    ),
  )

const SCRIPT = '<</S/JavaScript/JS(app.alert("ran"); globalThis.ran = true)>>'

/** It has a script in each place from which a reader runs one unasked, and a link that is a script. */
export const scriptedPdf = (pages) =>
  pdf(pages, {
    catalog: `/OpenAction${SCRIPT}/Names<</JavaScript<</Names[(a)${SCRIPT}]>>>>`,
    page: `/AA<</O${SCRIPT}>>/Annots[<</Subtype/Link/Border[0 0 0]/Rect[0 0 595 842]/A<</S/URI/URI(javascript:ran=true)>>>>]`,
  })

const PADDING = Buffer.from('28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a', 'hex')
const md5 = (...pieces) => createHash('md5').update(Buffer.concat(pieces)).digest()

/** Node's OpenSSL no longer has RC4. */
function rc4(key, bytes) {
  const box = Array.from({ length: 256 }, (_, index) => index)
  const swap = (a, b) => ([box[a], box[b]] = [box[b], box[a]])
  for (let i = 0, j = 0; i < 256; i++) {
    j = (j + box[i] + key[i % key.length]) % 256
    swap(i, j)
  }
  let j = 0
  return bytes.map((byte, at) => {
    const i = (at + 1) % 256
    j = (j + box[i]) % 256
    swap(i, j)
    return byte ^ box[(box[i] + box[j]) % 256]
  })
}

/** Encrypted with revision 2 of the standard security handler. */
export function lockedPdf(password) {
  const padded = Buffer.concat([Buffer.from(password), PADDING]).subarray(0, 32)
  const owner = rc4(md5(padded).subarray(0, 5), padded)
  const id = Buffer.alloc(16, 7)
  const key = md5(padded, owner, Buffer.from([0xfc, 0xff, 0xff, 0xff]), id).subarray(0, 5)
  const hex = (bytes) => `<${bytes.toString('hex')}>`
  return pdf(1, {
    trailer: `/ID[${hex(id)}${hex(id)}]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O${hex(owner)}/U${hex(rc4(key, PADDING))}>>`,
    encrypt: (stream, number) =>
      rc4(md5(key, Buffer.from([number, 0, 0, 0, 0])).subarray(0, 10), Buffer.from(stream)).toString(
        'latin1',
      ),
  })
}

export const damagedPdf = () => pdf(1).subarray(0, 90)
