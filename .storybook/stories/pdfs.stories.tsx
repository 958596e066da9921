import { createUploader, enablePdf, StoredFiles } from '@bucketdrop/react'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { loadBackend, openMockLinks } from '../support/backend.ts'
import { writePdf } from '../support/sample-pdf.ts'
import { sampleFile } from '../support/samples.ts'

const enable = () => enablePdf(() => import('unpdf/pdfjs'))
const pdf = (name: string, titles: string[]) =>
  new File([writePdf(titles)], name, { type: 'application/pdf' })

const meta: Meta = {
  title: 'PDFs',
  beforeEach: enable,
  loaders: [
    async (context) => {
      const uploader = createUploader({ signer: (await loadBackend(context)).signer, warnOnLeave: false })
      const disable = enable()
      uploader.add([
        pdf('Roof survey.pdf', ['Roof survey', 'Findings', 'Next steps']),
        pdf('Estimate.pdf', ['Repair estimate']),
        sampleFile('Damaged.pdf', 0.01, 'application/pdf'),
      ])
      return { files: (await uploader.settled().finally(disable)).uploaded }
    },
  ],
  parameters: { backend: { copies: [320] } },
}
export default meta

/** After `enablePdf`, a PDF's first page is its small copy, and the viewer shows every page. */
export const Documents: StoryObj = {
  render: (_, { loaded: { signer, files } }) => (
    <StoredFiles signer={signer} files={files} variant="gallery" onClickCapture={openMockLinks} />
  ),
}
