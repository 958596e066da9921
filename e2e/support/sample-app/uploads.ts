import { createUploads } from '@bucketdrop/server'
import { settings } from './services.ts'

const create = () => createUploads({ ...settings, links: true, routes: { photo: {}, document: {} } })

export const uploads: ReturnType<typeof create> = create()
await uploads.migrate()
