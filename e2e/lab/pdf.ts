// The lab, with the renderer from docs/reference/pdfs.md. vite.config.ts takes it from that page.
import './main.ts'
import 'manual:enable-pdf.ts'
