import { notFound } from 'next/navigation'
import { listingById } from '@/lib/listings'
import { requireUser } from '@/lib/session'
import { uploads } from '@/lib/uploads'
import { ListingForm } from '../../listing-form'

export default async function EditListingPage({ params }: { params: Promise<{ id: string }> }) {
  const user = await requireUser()
  const listing = listingById((await params).id)
  if (listing?.seller !== user.id) notFound()

  const photos = await uploads.attached(`listing:${listing.id}`)
  return (
    <div className="narrow">
      <h1>Edit listing</h1>
      <p className="lead">Add up to 8 photos, and drag them into order.</p>
      <ListingForm listing={listing} photos={photos} />
    </div>
  )
}
