import { contentChecks } from '../../content/upload-steps.ts'
import { smallCopies } from '../../copies/upload-steps.ts'
import type { FileRow } from '../../database/file-row.ts'
import { holderOf } from '../../tokens/holder.ts'
import { ticketsFor } from '../../tokens/tokens.ts'
import { createPipeline } from '../../upload/pipeline.ts'
import type { Feature, Pipeline } from '../../upload/steps.ts'
import { nameIn, ownerOf } from '../common/access.ts'
import type { UploadsUser } from '../common/options.ts'
import type { Route, Setup } from '../common/setup.ts'
import { beginningRows } from './begin-steps.ts'
import { confirmingRows } from './confirm-steps.ts'
import type { RowContext } from './context.ts'
import { sendingRows } from './sending-steps.ts'

/** The steps of an upload through `createUploads`. */
export function rowPipeline(
  context: RowContext,
  more: Feature[] = [],
  onStored?: (row: FileRow) => Promise<void>,
): Pipeline {
  const { finish, feature } = confirmingRows(context, onStored)
  return createPipeline(context, finish, [
    contentChecks(context),
    smallCopies(context),
    beginningRows(context),
    sendingRows(context),
    feature,
    ...more,
  ])
}

export function contextOfUser(setup: Setup, route: Route, user: UploadsUser): RowContext {
  const { bucket, sealer, endpointName } = setup
  return {
    ...setup,
    options: route.options,
    settings: route.settings,
    route,
    user,
    owner: ownerOf(user),
    rateName: `user ${nameIn(user.id, "A user's id")}`,
    // Bound to the route, so that no file is confirmed under another route's rules.
    tickets: ticketsFor(sealer, holderOf(bucket.name, user), `${endpointName} ${route.name}`),
  }
}
