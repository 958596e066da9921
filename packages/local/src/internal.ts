// S3's behaviour and a database, for the mock. It needs no Node APIs, and may change in any release.
export { type Call, keyOf, type Operation, operationOf } from './s3/call.ts'
export { createOperations } from './s3/operations.ts'
export { denied, expired, refusalOf, S3Error } from './s3/s3-xml.ts'
export {
  type BucketStorage,
  type Content,
  compareKeys,
  type Description,
  type OpenUpload,
  VERSION_HEADER,
} from './s3/storage.ts'
export { type Account, verifyForm, verifyRequest } from './s3/verify.ts'
export { databaseInMemory } from './sqlite/in-memory.ts'
