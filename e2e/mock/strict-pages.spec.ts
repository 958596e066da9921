import { strictPageCases } from '../support/strict-page-cases.ts'
import { test } from '../support/test.ts'

strictPageCases(test)
