import { test } from '../support/browser-test.ts'
import { strictPageCases } from '../support/strict-page-cases.ts'

strictPageCases(test)
