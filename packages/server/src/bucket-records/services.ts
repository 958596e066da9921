import type { RecordStore } from '../config/record-store.ts'
import type { SignerCaller, SignerServices } from '../config/services.ts'
import type { DeleteRecords } from '../files/delete-object.ts'
import type { Store } from '../store/store.ts'

export interface Services extends SignerServices {
  /** Small records in the bucket itself, under `.bucketdrop/<folder>/`. */
  bucketRecords(folder: string): RecordStore
  deleteRecords: DeleteRecords
  /** The store without the files that were deleted and then put back. Use it to show or share a file. */
  visibleStore: Store
}

export type Uses<Name extends keyof (Services & SignerCaller)> = Pick<Services & SignerCaller, Name>
