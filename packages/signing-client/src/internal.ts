// Shared between Bucketdrop's own packages. Not public API: it may change in any release.
export { contentDisposition, nameFromDisposition } from './content-disposition.ts'
export { corsRule } from './cors-rule.ts'
export { countAfter, countWords, type DownloadCount, hasDownload } from './download-counts.ts'
export {
  acceptedType,
  checkFile,
  type FileLimits,
  hasOneSpelling,
  OCTET_STREAM,
  type TypeTable,
  typeOf,
  typeOfName,
  typeToStore,
} from './file-rules.ts'
export { type Formats, formatsFor, type Message } from './formats.ts'
export {
  FILE_KINDS,
  type LibraryAnswers,
  type LibraryItems,
  type LibraryRequest,
  MAX_LIBRARY_ITEMS,
  MAX_SEARCH_LENGTH,
  SORT_FIELDS,
} from './library.ts'
export { linkRequest } from './link-request.ts'
export { loadChunk } from './load-chunk.ts'
export {
  LINK_PARAMETER,
  type OpenedLink,
  REPEAT_SECONDS,
  type ReceiverProof,
  type ReceiverRequest,
  type WireDownload,
  type WireLinkPage,
  type WireListedLink,
  type WireSharedFile,
} from './managed-links.ts'
export { cover, mostMerged, type PartLayout, partCount, rangeOf } from './part-layout.ts'
export type { PhoneLinkEnd, PhoneLinkSettings, PhoneLinkState, PhoneRequest } from './phone-links.ts'
export {
  PROTOCOL_VERSION,
  ROUTE_PARAMETER,
  type RowRequest,
  type WireError,
  type WireLink,
  type WireRequest,
} from './protocol.ts'
export { downloadFromLink, openLink, requestDownload } from './receive.ts'
export { receiverTexts } from './receiver-texts.ts'
export { relativeExpiry, statusWords } from './receiver-words.ts'
export { watchProcessing } from './watch-processing.ts'
