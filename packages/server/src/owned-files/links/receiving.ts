// What a link's receiver, or the guest of a file request, does with a link's row.

import { REPEAT_SECONDS } from '@bucketdrop/signing-client/internal'
import { hashOf } from '../../common/ids.ts'
import { admitGuess, liveCounters, settleGuess, useDownload } from '../../database/link-uses.ts'
import { findLink, type LinkRow } from '../../database/links.ts'
import { emit } from '../../links/events.ts'
import type { RequestRecord } from '../../links/link-record.ts'
import type { Links } from '../../links/links.ts'
import { GUESS_WINDOW_SECONDS, MAX_GUESSES, tooManyGuesses, wrongPassword } from '../../links/password.ts'
import { asSent, guestTickets, requestRules } from '../../links/request-steps.ts'
import {
  ClosedLink,
  type DownloadState,
  type LinkRecords,
  type RequestState,
  type Visit,
} from '../../links/visit.ts'
import { noDownloadsLeft, notFound } from '../../protocol/errors.ts'
import type { UploadTicket } from '../../tokens/tokens.ts'
import type { Feature } from '../../upload/steps.ts'
import { linksOf } from '../common/events.ts'
import type { Setup } from '../common/setup.ts'
import { rowPipeline } from '../uploading/pipeline.ts'
import { recordOf } from './link-record.ts'

async function liveRow({ db }: Setup, id: string): Promise<LinkRow> {
  const row = await findLink(db, id)
  if (!row) throw new ClosedLink('unknown')
  if (row.revokedAt !== undefined || (row.kind === 'download' && !row.places.some(({ file }) => file)))
    throw new ClosedLink('revoked')
  if (row.expiresAt <= Date.now()) throw new ClosedLink('expired')
  return row
}

function downloadStateOf(
  setup: Setup,
  { id, places, settings: { maxDownloads: limit } }: LinkRow,
): DownloadState {
  const { db, sealer } = setup
  const repeatName = (receiver: string, place: number): string => `download ${receiver} ${place}`
  return {
    downloadsLeft: async () =>
      limit ? places.map(({ file, downloads }) => (file ? Math.max(0, limit - downloads) : 0)) : undefined,
    findGone: async () => places.flatMap(({ file }, place) => (file ? [] : place)),

    async findRepeatable(receiver) {
      const names = places.map((_, place) => repeatName(receiver, place))
      return (await liveCounters(db, names)).map((name) => names.indexOf(name))
    },

    async useDownload(place, receiver) {
      const file = places[place]?.file
      if (!file) throw notFound()
      const name = limit && receiver ? repeatName(receiver, place) : undefined
      const outcome = await useDownload(db, {
        linkId: id,
        place,
        limit,
        repeatName: name,
        repeatSeconds: REPEAT_SECONDS,
      })
      if (outcome) return { storedType: file.type, isRepeat: outcome === 'repeat' }
      throw (await liveRow(setup, id)).places[place]?.file ? noDownloadsLeft() : notFound()
    },

    async useGuess(guess) {
      const all = `guess ${await hashOf(id)}`
      // The name depends on the secret, so that reading the database does not help to guess the password.
      const names = { all, own: `${all} ${await hashOf(await sealer.seal('guess', id, [guess.text]))}` }
      if (!(await admitGuess(db, names, MAX_GUESSES, GUESS_WINDOW_SECONDS))) throw tooManyGuesses()
      const isRight = await guess.isRight()
      await settleGuess(db, names, isRight)
      if (isRight) return
      await guess.onWrong()
      throw wrongPassword()
    },
  }
}

export const isFull = ({
  settings: { maxFiles, maxTotalSize },
  receivedFiles,
  receivedBytes,
}: LinkRow): boolean => receivedFiles >= (maxFiles ?? Infinity) || receivedBytes >= (maxTotalSize ?? Infinity)

const forGuests =
  (row: LinkRow): Feature =>
  (next) => ({
    describe: async () => ({ ...(await next.describe()), maxFiles: isFull(row) ? 0 : row.settings.maxFiles }),
    async confirm(ticket, claim) {
      await next.confirm(ticket, claim)
      return asSent(ticket as UploadTicket)
    },
  })

/** The hooks see a file from a phone as any other upload by its user. */
const asOwnFiles: Feature = (next) => ({ admit: (file) => next.admit({ ...file, guest: undefined }) })

async function requestStateOf(
  setup: Setup,
  row: LinkRow,
  visit: Visit<RequestRecord>,
): Promise<RequestState> {
  const { id, owner, settings } = row
  const route = setup.routes.get(row.route ?? '')
  const { phone } = settings
  if (!route || !(phone || route.rules.requests)) throw new ClosedLink('revoked')
  const context = {
    ...setup,
    options: route.options,
    settings: route.settings,
    route,
    user: visit.maker,
    owner,
    guest: { id, maxFiles: settings.maxFiles, maxTotalSize: settings.maxTotalSize },
    isFromPhone: Boolean(phone),
    rateName: phone ? `user ${row.maker}` : `request ${id}`,
    tickets: guestTickets(visit),
  }
  return {
    isFull: async () => isFull(row),
    pipeline: () =>
      phone
        ? rowPipeline(context, [asOwnFiles, requestRules(visit), forGuests(row)])
        : rowPipeline(context, [requestRules(visit), forGuests(row)], (file) =>
            emit(visit, { type: 'received', file }),
          ),
  }
}

/** For one HTTP request. The hooks learn the link's owner, which is known once its row has been found. */
export function linksInRows(setup: Setup, settings: Links): { links: Links; records: LinkRecords } {
  let row: LinkRow
  let ofOwner: Links
  const { loadUser } = typeof setup.given.links === 'object' ? setup.given.links : {}
  return {
    links: {
      ...settings,
      loadUser: loadUser && ((id) => loadUser(id, { owner: row.owner })),
      onEvent:
        setup.given.onEvent &&
        ((event) =>
          ofOwner.onEvent?.({
            ...event,
            link: { ...event.link, files: event.link.files.filter(({ key }) => key) },
          })),
    },
    records: {
      async find({ id }) {
        row = await liveRow(setup, id)
        ofOwner = linksOf(setup, row.owner)
        return recordOf(setup, row)
      },
      downloadState: () => downloadStateOf(setup, row),
      requestState: (visit) => requestStateOf(setup, row, visit),
    },
  }
}
