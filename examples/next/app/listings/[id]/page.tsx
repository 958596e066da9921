import { StoredFiles, StoredImage } from '@bucketdrop/react'
import Link from 'next/link'
import { notFound } from 'next/navigation'
import { Avatar } from '@/components/avatar'
import { formatPrice } from '@/lib/format'
import { listingById } from '@/lib/listings'
import { currentUser } from '@/lib/session'
import { uploads } from '@/lib/uploads'
import { userById } from '@/lib/users'

export default async function ListingPage({ params }: { params: Promise<{ id: string }> }) {
  const listing = listingById((await params).id)
  const seller = userById(listing?.seller)
  if (!listing || !seller) notFound()
  const isMine = (await currentUser())?.id === seller.id
  const photos = await uploads.attached(`listing:${listing.id}`)
  const [cover] = photos

  return (
    <article className="listing">
      <div className="photos">
        {/* The photo route is visible to everyone, so guests see it too. */}
        {cover && <StoredImage file={cover} sizes="(width < 40rem) 100vw, 620px" alt={listing.title} />}
        {/* A click on a tile opens the viewer. */}
        <StoredFiles files={photos} variant="gallery" />
      </div>
      <div className="panel stack">
        <h1>{listing.title}</h1>
        <p className="price">{formatPrice(listing.price)}</p>
        <p className="text">{listing.description}</p>
        <p className="person">
          <Avatar user={seller} /> {seller.name}
        </p>
        <Link className="button" href={isMine ? `/listings/${listing.id}/edit` : `/messages/${seller.id}`}>
          {isMine ? 'Edit listing' : 'Message the seller'}
        </Link>
      </div>
    </article>
  )
}
