import { createSignerEndpoint, createUploads } from '@bucketdrop/server'
import { expect, test, vi } from 'vitest'
import { localBucket } from '../index.ts'
import { newDirectory } from '../test-support/client.ts'

const loaded = vi.hoisted(() => vi.fn())
vi.mock('./generated/engine.ts', (importOriginal) => {
  loaded()
  return importOriginal()
})

test('SQLite is loaded only when createUploads first needs a row', async () => {
  const user = { id: 'ann' }
  const options = { bucket: localBucket({ directory: newDirectory() }), authorize: () => user, url: '/files' }
  const uploads = createUploads(options)
  await createSignerEndpoint({ ...options, name: 'files' }).upload(user, new File(['hello'], 'a.txt'))
  expect(loaded).not.toHaveBeenCalled()
  await uploads.usage('ann')
  expect(loaded).toHaveBeenCalledOnce()
})
