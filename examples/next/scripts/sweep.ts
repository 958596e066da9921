// Deletes the files that no avatar, listing, message or live link has used for some days. Run it once a day.
import { parseArgs } from 'node:util'
import { uploads } from '../lib/uploads.ts'

const { values: flags } = parseArgs({
  options: { 'dry-run': { type: 'boolean' }, 'older-than': { type: 'string', default: '7' } },
})
const days = flags['older-than']
if (!/^\d+(\.\d+)?$/.test(days)) throw new Error('--older-than takes a number of days, such as 7.')

const dryRun = flags['dry-run']
const { deleted, aborted, failed } = await uploads.sweep({ olderThan: Number(days) * 86_400, dryRun })

if (dryRun) console.log('This is a dry run. Nothing was really deleted.')
console.log(`Unused files: ${deleted}. Abandoned uploads: ${aborted}. Failed: ${failed}.`)
if (failed) process.exitCode = 1
