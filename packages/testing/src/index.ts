export { paceUploads, setOffline, unreadableFile } from './browser.ts'
export type { Fault, FaultKind, FaultTarget } from './faults.ts'
export { mockHandlers } from './handlers.ts'
export {
  createMockBucket,
  type HostState,
  type LoggedRequest,
  type MockBucket,
  type MockBucketOptions,
} from './mock-bucket.ts'
export { createMockEndpoint, type MockEndpointOptions } from './mock-endpoint.ts'
export { type MockSigner, mockSigner } from './mock-signer.ts'
export { type MockUploads, type MockUploadsOptions, mockUploads } from './mock-uploads.ts'
export type { Quirk } from './quirks.ts'
