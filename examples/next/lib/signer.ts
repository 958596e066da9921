import { httpSigner } from '@bucketdrop/react'
import type { uploads } from './uploads.ts'

// The browser calls the endpoint through this. Import it only in client components.
export const signer = httpSigner<typeof uploads>('/api/uploads')
