import { query } from './db.ts'
import type { User } from './users.ts'

export interface Message {
  id: string
  sender: string
  recipient: string
  text: string
}

export function messagesBetween(user: User, other: User): Message[] {
  const sql = 'select * from messages where (sender, recipient) in (values (?, ?), (?, ?)) order by rowid'
  return query(sql, user.id, other.id, other.id, user.id)
}

/** Does nothing if the message is there already. */
export function addMessage({ id, sender, recipient, text }: Message): void {
  query('insert or ignore into messages values (?, ?, ?, ?)', id, sender, recipient, text)
}

/** Whether one of these records, such as `message:4f2a`, is a message to this user. */
export function hasReceived(user: User, records: string[]): boolean {
  const sql = 'select 1 from messages where id = ? and recipient = ?'
  return records.some((record) => query(sql, record.replace(/^message:/, ''), user.id).length > 0)
}
