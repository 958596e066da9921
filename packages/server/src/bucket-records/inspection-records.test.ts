import { afterAll, expect, test } from 'vitest'
import { startMockServer } from '../../../testing/src/node.ts'
import { storeCaller } from '../store/call.ts'
import { createStore } from '../store/store.ts'
import { clearInspectionRecords, inspectionRecordOf } from './inspection-records.ts'
import { bucketRecordStore } from './state/bucket-store.ts'

const mock = await startMockServer()
afterAll(() => mock.close())
const { bucket } = mock
const call = storeCaller(bucket)
const store = createStore(bucket, call)
const services = {
  bucket,
  store,
  options: {},
  bucketRecords: (folder) => bucketRecordStore(bucket, call, folder),
}

const SAMPLE_V1 = '.bucketdrop/inspected/pass1/an-id.b8e5b87b67faeb7a'
const DAY = 86_400

test('a note of version 1 holds for its own bytes, until no ticket can confirm them', async () => {
  await store.create(SAMPLE_V1, '1', {})
  const hasPassed = async (etag) => (await inspectionRecordOf(services, 'an-id', { etag, size: 5 })).exists()
  expect(await hasPassed('other')).toBe(false)
  await clearInspectionRecords(services, Date.now() / 1000 + 13 * DAY)
  expect(await hasPassed('5d41402abc4b2a76b9719d911017c592')).toBe(true)
  await clearInspectionRecords(services, Date.now() / 1000 + 15 * DAY)
  expect(mock.keys()).toEqual([])
})
