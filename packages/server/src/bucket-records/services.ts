import type { RecordStore } from '../config/record-store.ts'
import type { SignerCaller, SignerServices } from '../config/services.ts'

export interface Services extends SignerServices {
  /** Small records in the bucket itself, under `.bucketdrop/<folder>/`. */
  bucketRecords(folder: string): RecordStore
}

export type Uses<Name extends keyof (Services & SignerCaller)> = Pick<Services & SignerCaller, Name>
