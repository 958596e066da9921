interface PdfOptions {
  /** More entries for the catalog, each page and the trailer. */
  catalog?: string
  page?: string
  trailer?: string
  /** Encrypts the stream of the object with this number. */
  encrypt?(stream: string, number: number): string
}

const LINE = 'The storm lifted part of the roof on the north side, and rain came in above the kitchen.'

/** An A4 page with a blue band across its top quarter, a title and some text. */
function contentOf(title: string): string {
  const lines = Array.from({ length: 14 }, () => `(${LINE}) '`).join(' ')
  return `0 0.4 0.8 rg 0 592 595 250 re f 1 g BT /F 34 Tf 56 690 Td (${title}) Tj ET 0 g BT /F 12 Tf 20 TL 56 560 Td ${lines} ET`
}

/** Writes a PDF with a page for each title, so that the stories and tests need no PDF files. */
export function writePdf(titles: string[], options: PdfOptions = {}): Uint8Array<ArrayBuffer> {
  const { catalog = '', page = '', trailer = '', encrypt = (stream) => stream } = options
  const kids = titles.map((_, index) => `${4 + 2 * index} 0 R`).join(' ')
  const objects = [
    `<</Type/Catalog/Pages 2 0 R${catalog}>>`,
    `<</Type/Pages/Count ${titles.length}/Kids[${kids}]/MediaBox[0 0 595 842]/Resources<</Font<</F 3 0 R>>>>>>`,
    '<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>',
    ...titles.flatMap((title, index) => {
      const number = 5 + 2 * index
      const stream = encrypt(contentOf(title), number)
      return [
        `<</Type/Page/Parent 2 0 R/Contents ${number} 0 R${page}>>`,
        `<</Length ${stream.length}>>\nstream\n${stream}\nendstream`,
      ]
    }),
  ]
  let text = '%PDF-1.4\n'
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`
  for (const [index, object] of objects.entries()) {
    table += `${String(text.length).padStart(10, '0')} 00000 n \n`
    text += `${index + 1} 0 obj\n${object}\nendobj\n`
  }
  text += `${table}trailer\n<</Size ${objects.length + 1}/Root 1 0 R${trailer}>>\nstartxref\n${text.length}\n%%EOF\n`
  return Uint8Array.from(text, (letter) => letter.charCodeAt(0))
}
