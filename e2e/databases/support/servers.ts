// Starts the PostgreSQL server and the pooler that all test files share.
import { startPooler, startPostgres } from '../../../scripts/postgres.ts'

export default async function start({ provide }) {
  const server = await startPostgres()
  const pooler = await startPooler(server.url)
  provide('postgres', server.url)
  provide('pooler', pooler.url)
  return async () => {
    await pooler.close()
    await server.close()
  }
}
