// For the other Bucketdrop packages. It may change in any release.
export { queueIdOf } from './resume/queue-id.ts'
export { thumbnailUrl } from './workers/thumbnail-url.ts'
