import type { httpSigner } from '@bucketdrop/react'
import { mock } from './mock.ts'

export const signer = { ...mock, route: () => mock } as unknown as ReturnType<typeof httpSigner>
