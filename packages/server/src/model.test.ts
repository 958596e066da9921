// Random sequences of all that an app does, on two instances. CONTRIBUTING.md says how to run it long or replay a seed.
import { modelTest } from './test-support/model/model-test.ts'
import { STEPS } from './test-support/model/plan.ts'

const MUST_REACH = [
  ...Object.keys(STEPS),
  ...['uploaded whole', 'uploaded in parts', 'uploaded with a copy', 'saved', 'downloaded', 'unlocked'],
  'put a deleted file back',
  ...['swept a file', 'swept a file early', 'swept an upload', 'swept a link'],
  ...['link_used_up', 'link_closed', 'too_many_files', 'quota_exceeded', 'wrong_password', 'receipt_expired'],
  ...['lost reply from the endpoint', 'lost reply from the bucket', 'steps raced', 'steps within another'],
]

modelTest('no file in use is lost, no limit is passed, and the rest is swept', {
  runs: 40,
  mustReach: MUST_REACH,
})
