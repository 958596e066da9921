import { randomUUID } from 'node:crypto'
import { Client, Pool } from 'pg'
import { afterAll, inject } from 'vitest'

const pools = []
afterAll(() => Promise.all(pools.map((pool) => pool.end())))

/** A pool that ends with the test file. */
export function poolAt(connectionString, options) {
  pools.push(new Pool({ connectionString, ...options }))
  return pools.at(-1)
}

/** The address of a new, empty database: on the server itself, or `through` the pooler. */
export async function newDatabase(through = 'postgres') {
  const name = `test_${randomUUID().slice(0, 8)}`
  const client = new Client(inject('postgres'))
  await client.connect()
  await client.query(`CREATE DATABASE ${name}`)
  await client.end()
  return inject(through).replace(/postgres$/, name)
}
