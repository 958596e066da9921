import { DatabaseSync } from 'node:sqlite'
import type { Bucket } from '@bucketdrop/server'
import { type Database, sqlite } from '@bucketdrop/server/database'
import { Pool } from 'pg'
import { currentUser } from './auth.ts'
import { mock } from './mock.ts'

export const bucket: Bucket = mock.bucket.bucket

export const db = {
  bytesUsed: async (_user: string): Promise<number> => 0,
  upsert: async (_row: object): Promise<void> => {},
}

/** It connects only when it is used, and no sample uses it. */
export const pool: Pool = new Pool({ host: '127.0.0.1' })

export const settings: { bucket: Bucket; secret: string; database: Database; authorize: typeof currentUser } =
  {
    bucket,
    secret: 'not a secret: only the samples use this one',
    database: sqlite(new DatabaseSync(':memory:')),
    authorize: currentUser,
  }

export const isRecipient = async (_user: string, _records: string[]): Promise<boolean> => true
export const findMember = async (_team: string, _user: string): Promise<{ isAdmin: boolean } | null> => null
export const jobs = { add: async (_name: string, _id: string): Promise<void> => {} }
