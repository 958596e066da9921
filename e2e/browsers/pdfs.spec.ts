import { test } from '../support/browser-test.ts'
import { pdfCases } from '../support/pdf-cases.ts'

pdfCases(test)
