export {
  FileLibraryAction as Action,
  FileLibraryBreadcrumbs as Breadcrumbs,
  FileLibraryKind as Kind,
  FileLibrarySearch as Search,
  FileLibrarySelectAll as SelectAll,
  FileLibrarySort as Sort,
} from '../library/library-controls.tsx'
export { FileLibraryList as List } from '../library/library-list.tsx'
export { FileLibraryOverlays as Overlays } from '../library/library-overlays.tsx'
export { FileLibraryRoot as Root } from '../library/library-root.tsx'
export {
  FileLibraryDate as Date,
  FileLibraryName as Name,
  FileLibraryProgress as Progress,
  FileLibraryRow as Row,
  FileLibrarySelect as Select,
  FileLibrarySummary as Summary,
  FileLibraryThumbnail as Thumbnail,
} from '../library/library-row.tsx'
export { FileLibraryEmpty as Empty, FileLibraryStatus as Status } from '../library/library-status.tsx'
