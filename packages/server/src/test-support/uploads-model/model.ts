// Random sequences of all that an app does with `createUploads`. CONTRIBUTING.md says how to run it long.
import { modelTest } from '../model/model-test.ts'
import { checkProgress, checkSafety } from './checks.ts'
import { upkeepSteps } from './upkeep-steps.ts'
import { uploadSteps } from './upload-steps.ts'
import { useSteps } from './use-steps.ts'
import { createWorld } from './world.ts'

const steps = { ...uploadSteps, ...useSteps, ...upkeepSteps }

/** What tends to come next in an app. */
const sequels = {
  upload: ['save', 'save', 'link', 'upload', 'delete', 'pass', 'reject', 'intrude', 'overwrite'],
  delete: ['replay', 'replay', 'download', 'view', 'erase'],
  replay: ['view', 'save', 'sweep'],
  save: ['unsave', 'wait', 'sweep'],
  unsave: ['sweep', 'wait'],
  wait: ['sweep', 'sweep', 'save', 'finish'],
  link: ['download', 'download', 'guess', 'sweep'],
  download: ['download', 'sweep', 'revoke'],
  request: ['send', 'begin'],
  send: ['send', 'begin'],
  begin: ['finish', 'abort', 'begin', 'begin', 'wait'],
  erase: ['replay', 'erase', 'upload'],
}

function lossOf(random) {
  const hop = random.pick(['endpoint', 'bucket', 'database', 'database'])
  return {
    hop,
    after: random.below(hop === 'database' ? 8 : 3),
    // The endpoint tries a call to the bucket three times.
    times: random.pick([1, 3, 100]),
    isDown: random.chance(0.5),
  }
}

const mustReach = [
  ...Object.keys(steps),
  ...['uploaded whole', 'uploaded in parts', 'uploaded with a copy', 'downloaded', 'erased'],
  ...['put a deleted file back', 'swept a file', 'swept an upload', 'steps raced', 'steps within another'],
  ...['link_used_up', 'link_closed', 'too_many_files', 'quota_exceeded', 'rate_limited', 'upload_gone'],
  ...['endpoint', 'bucket', 'database'].map((hop) => `lost reply from the ${hop}`),
]

export const uploadsModelTest = (name, database, runs) =>
  modelTest(`on ${name}, no file in use is lost, no limit is passed, nobody gets in, and the rest is swept`, {
    runs,
    mustReach,
    model: {
      steps,
      sequels,
      claims: ['save', 'link', 'finish'],
      lossOf,
      createWorld: (host, count) => createWorld(database, host, count),
      checkSafety,
      checkProgress,
    },
  })
