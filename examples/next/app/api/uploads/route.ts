import { uploads } from '@/lib/uploads'

export const { GET, POST, PUT } = uploads.handlers
