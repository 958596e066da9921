import type { LinkRecords } from '../../links/visit.ts'
import type { Services } from '../services.ts'
import { downloadStateOf } from './downloads.ts'
import type { Links } from './records/link-store.ts'
import { liveRecord } from './records/records.ts'
import { requestStateOf } from './request.ts'

/** The links of `createSignerEndpoint`, as their receivers use them. */
export const linksInStore = (services: Services, links: Links): LinkRecords => ({
  find: ({ link }) => liveRecord(links, link, services.report),
  downloadState: (visit) => downloadStateOf({ ...visit, store: services.visibleStore, links }),
  requestState: (visit) => requestStateOf({ ...services, ...visit, links }),
})
