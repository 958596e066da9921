import { limitsOf, type Uses } from '../config/services.ts'
import { readsContent } from '../config/settings.ts'
import { Refusal } from '../protocol/errors.ts'
import { discard } from '../store/store.ts'
import { afterRemoval } from '../upload/confirm.ts'
import { parseMeta } from '../upload/meta.ts'
import type { Feature } from '../upload/steps.ts'
import { checkObject, contentRulesOf, type InspectionRecords } from './check.ts'

/** `checkContent` and `inspect`. An object that they refuse is deleted. */
export const contentChecks =
  (
    context: Uses<'bucket' | 'options' | 'store' | 'user' | 'report'>,
    recordOf?: InspectionRecords,
  ): Feature =>
  (next) => {
    const { options, store } = context
    if (!readsContent(options)) return {}
    return {
      async start(file) {
        const contentRules = await contentRulesOf(options, file.limits.accept)
        return next.start({ ...file, inTicket: { ...file.inTicket, contentRules } })
      },

      async check(ticket) {
        const arrived = await next.check(ticket)
        const { key } = ticket
        const { md5: _, object, ...file } = arrived
        if (options.inspect && options.meta && ticket.kind !== 'link')
          file.meta = await parseMeta(context, file.meta)
        const { refusal, ...detected } = await checkObject(context, { ...file, key }, object, recordOf)
        if (!refusal) return { ...arrived, ...detected }

        // Under earlier rules, the file may have passed and be in use. It gets no new receipt, and a sweep removes it if unused.
        if (!(refusal instanceof Refusal) && ticket.kind !== 'link') {
          const rules = await contentRulesOf(options, (await limitsOf(context)).accept)
          if (rules !== ticket.contentRules) throw refusal
        }

        // A scan takes time, and another upload may have reused the key meanwhile.
        const current = options.inspect ? await store.peek(key) : object
        if (current?.uploadId === object.uploadId && current.etag === object.etag)
          await discard(store, key, current)
        throw afterRemoval(refusal)
      },
    }
  }
