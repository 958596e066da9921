import { enablePdf, StoredFiles } from '@bucketdrop/react'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { writePdf } from '../support/sample-pdf.ts'
import { sampleFile } from '../support/samples.ts'
import { stocked } from '../support/stock.ts'

const enable = () => enablePdf(() => import('unpdf/pdfjs'))
const pdf = (name: string, titles: string[]) =>
  new File([writePdf(titles)], name, { type: 'application/pdf' })

const samples = (): File[] => [
  pdf('Roof survey.pdf', ['Roof survey', 'Findings', 'Next steps']),
  pdf('Estimate.pdf', ['Repair estimate']),
  sampleFile('Damaged.pdf', 0.01, 'application/pdf'),
]

const meta: Meta = {
  title: 'PDFs',
  beforeEach: enable,
  loaders: [
    (context) => {
      const disable = enable()
      return stocked(samples)(context).finally(disable)
    },
  ],
  parameters: {
    backend: { uploads: { routes: { document: { copies: [320] } } } },
    setup: { imports: ['enablePdf'], code: "enablePdf(() => import('unpdf/pdfjs'))" },
  },
}
export default meta

/** After `enablePdf`, a PDF's first page is its small copy, and the viewer shows every page. */
export const Documents: StoryObj = {
  render: (_, { loaded: { signer, files } }) => (
    <StoredFiles signer={signer} files={files} variant="gallery" />
  ),
}
