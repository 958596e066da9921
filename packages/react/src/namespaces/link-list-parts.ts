export { LinkListAction as Action } from '../share/link-list/link-list-action.tsx'
export { LinkListFiles as Files } from '../share/link-list/link-list-files.tsx'
export {
  LinkListItems as Items,
  LinkListName as Name,
  LinkListRow as Row,
  LinkListStatus as Status,
  LinkListUrl as Url,
} from '../share/link-list/link-list-parts.tsx'
export { LinkListRoot as Root } from '../share/link-list/link-list-root.tsx'
