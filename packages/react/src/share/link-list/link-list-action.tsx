import type { MouseEvent } from 'react'
import { type Part, part } from '../../common/part.tsx'
import { useFocusHandover } from '../../common/use-focus-handover.ts'
import { useText } from '../../i18n/use-text.tsx'
import { useLinkListContext } from './link-list-root.tsx'
import { useLinkRow } from './link-row.tsx'
import { nameOf, warningOf } from './link-text.ts'

interface ActionProps {
  /**
   * What the button does. Inside a row: `copy`, `revoke`, or `files`, which shows or hides a request's
   * received files. Outside a row: `retry`, which reloads the list after a failure, and `more`, which
   * loads the next page.
   */
  action: 'copy' | 'revoke' | 'files' | 'retry' | 'more'
}

/**
 * A button for one action. It renders only while that action is possible. Revoking a working link, or a
 * request with files, needs a second press to confirm.
 */
export const LinkListAction: Part<'button', ActionProps> = /* @__PURE__ */ part<'button', ActionProps>(
  'LinkListAction',
  'button',
  ({ action, ...rest }, render) => {
    const list = useLinkListContext()
    const row = useLinkRow()
    const text = useText()
    const { t } = text
    const ref = useFocusHandover()
    const own = { ref, type: 'button', 'data-action': action } as const
    if (action === 'retry')
      return list.error ? render({ ...own, onClick: list.refresh, children: t('retry') }, rest) : null
    if (action === 'more') {
      const more = { ...own, 'aria-busy': list.isLoadingMore || undefined, onClick: list.loadMore }
      return list.hasMore ? render({ ...more, children: t('showMore') }, rest) : null
    }

    const isOpen = row?.link.status === 'open' && !row.isRevoked
    if (!row || (action === 'copy' && !isOpen)) return null
    const labelled = (words: string) => ({
      ...own,
      'aria-label': t('actionOn', { action: words, name: nameOf(row.link, text).join('') }),
      children: words,
    })
    if (action === 'files') {
      const { received } = row
      if (!received) return null
      const onClick = () => received.setOpen(!received.isOpen)
      return render({ ...labelled(t('files')), 'aria-expanded': received.isOpen, onClick }, rest)
    }
    if (action === 'copy') {
      const isCopied = row.copied?.state === 'copied'
      return render(
        {
          ...labelled(t(isCopied ? 'copied' : 'copy')),
          'data-state': isCopied ? 'copied' : undefined,
          onClick: (event) => row.copy(event.currentTarget),
        },
        rest,
      )
    }

    // It stays, so that neither the focus nor another button takes its place.
    if (row.isRevoked)
      return render({ ...labelled(t('isRevoked')), 'aria-disabled': true, 'data-state': 'revoked' }, rest)
    const { isConfirming: isAsking, setConfirming } = row
    const warning = warningOf(row.link, list.keepsReceived, text)

    function press({ detail, currentTarget }: MouseEvent<HTMLElement>): void {
      // The second click of a double click must not count as the confirmation.
      if (detail > 1 || row?.isRevoking) return
      // Safari does not focus a clicked button, and the confirmation is cancelled on blur.
      currentTarget.focus()
      const mustAsk = !isAsking && (isOpen || !!warning)
      setConfirming(mustAsk)
      if (!mustAsk) row?.revoke()
      else if (warning) list.announce(warning)
    }
    return render(
      {
        ...labelled(
          isOpen ? t(isAsking ? 'confirmRevoke' : 'revoke') : t(isAsking ? 'confirmRemove' : 'remove'),
        ),
        'aria-busy': row.isRevoking || undefined,
        'data-state': isAsking ? 'confirming' : undefined,
        onClick: press,
        // Otherwise Safari would blur the button between the two presses.
        onMouseDown: (event) => event.preventDefault(),
        onBlur: () => setConfirming(false),
      },
      rest,
    )
  },
)
