export type { Database } from '../common/database.ts'
export { postgres } from './drivers/postgres.ts'
export { sqlite } from './drivers/sqlite.ts'
