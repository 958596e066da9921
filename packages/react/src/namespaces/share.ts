export {
  ShareDisposition as Disposition,
  ShareLifetime as Lifetime,
  ShareLimit as Limit,
  ShareMessage as Message,
  SharePassword as Password,
  ShareTitle as Title,
} from '../share/share-fields.tsx'
export {
  ShareAction as Action,
  ShareFiles as Files,
  ShareOpen as Open,
  ShareQrCode as QrCode,
  ShareStatus as Status,
  ShareUrl as Url,
} from '../share/share-parts.tsx'
export { ShareRoot as Root } from '../share/share-root.tsx'
