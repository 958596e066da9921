import './listing-form.css'
import type { UploadItem } from '@bucketdrop/react'
import { type ReactElement, type ReactNode, useState } from 'react'

export const cover = (_: UploadItem, index: number): ReactNode =>
  index === 0 && <span className="bd-tile-badge">Cover</span>

export const coverAndCaption = (item: UploadItem, index: number): ReactNode => (
  <>
    {cover(item, index)}
    {item.result && <input name="captions" placeholder="Caption" aria-label={`Caption of ${item.name}`} />}
  </>
)

export function ListingForm({ children }: { children: ReactNode }): ReactElement {
  const [savedCount, setSavedCount] = useState<number>()
  return (
    <form
      className="listing"
      onSubmit={(event) => {
        event.preventDefault()
        setSavedCount(new FormData(event.currentTarget).getAll('photos').length)
      }}
    >
      <h2>Edit your listing</h2>
      <label>
        Title
        <input name="title" defaultValue="Cabin with a view of the hills" />
      </label>
      <fieldset>
        <legend>Photos</legend>
        {children}
      </fieldset>
      <label>
        Price per night
        <input name="price" inputMode="decimal" defaultValue="120" />
      </label>
      <div className="inline">
        <button type="submit" className="plain">
          Save the listing
        </button>
        <output>{savedCount !== undefined && `Photos saved: ${savedCount}`}</output>
      </div>
    </form>
  )
}
