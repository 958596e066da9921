// A module of its own, so that it loads on demand.
export { watchProcessing } from '@bucketdrop/signing-client/internal'
