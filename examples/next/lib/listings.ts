import { query } from './db.ts'

export interface Listing {
  id: string
  seller: string
  title: string
  price: number
  description: string
}

export const allListings = (): Listing[] => query('select * from listings order by rowid desc')

export const listingById = (id: string): Listing | undefined =>
  query<Listing>('select * from listings where id = ?', id)[0]

/** Adds a listing, or changes the one with this id. */
export function writeListing({ id, seller, title, price, description }: Listing): void {
  query(
    `insert into listings values (?, ?, ?, ?, ?) on conflict (id)
     do update set title = excluded.title, price = excluded.price, description = excluded.description`,
    ...[id, seller, title, price, description],
  )
}
