import { StoredImage } from '@bucketdrop/react'
import Link from 'next/link'
import { formatPrice } from '@/lib/format'
import { allListings } from '@/lib/listings'
import { uploads } from '@/lib/uploads'

// A server component. The pictures are in the HTML, and load without a sign-in or a script.
export default async function HomePage() {
  const listings = allListings()
  // One query for all the listings.
  const photos = await uploads.attached(listings.map(({ id }) => `listing:${id}`))
  return (
    <>
      <h1>Good things, second hand</h1>
      <p className="lead">A demo marketplace. Nothing here is really for sale.</p>
      <ul className="cards">
        {listings.map(({ id, title, price }, index) => (
          <li key={id}>
            <Link href={`/listings/${id}`}>
              <StoredImage file={photos[index]?.[0]} sizes="(width < 40rem) 45vw, 340px" alt="" />
              <span>{title}</span> <b>{formatPrice(price)}</b>
            </Link>
          </li>
        ))}
      </ul>
    </>
  )
}
