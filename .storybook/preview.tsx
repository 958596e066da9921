import '@bucketdrop/react/styles.css'
import './support/canvas.css'
import * as locales from '@bucketdrop/react/locales'
import type { Preview } from '@storybook/react-vite'
import { lazy, Suspense } from 'react'
import { injectFaults, loadBackend } from './support/backend.ts'
import { withCanvas } from './support/canvas.tsx'
import { storyCode, withCode } from './support/code/story-code.ts'
import { catchLinks } from './support/opening/catch-links.ts'
import { openLink } from './support/opening/open-link.ts'
import { closeReceiverWindow } from './support/opening/receiver-window.ts'

const DocsPage = lazy(() => import('./support/docs-page.tsx'))

catchLinks(window, openLink)
// An upload to the mock is no reason to ask before leaving. `warnOnLeave={false}` would end up in the code that visitors copy.
addEventListener('beforeunload', (event) =>
  Object.defineProperties(event, { preventDefault: { value() {} }, returnValue: { writable: true } }),
)

const preview: Preview = {
  loaders: [loadBackend],
  beforeEach: [injectFaults, () => closeReceiverWindow],
  decorators: [withCode, withCanvas],
  initialGlobals: { theme: 'light', locale: 'en' },
  globalTypes: {
    theme: {
      description: 'Theme',
      toolbar: {
        icon: 'mirror',
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light' },
          { value: 'dark', title: 'Dark' },
        ],
      },
    },
    locale: {
      description: 'Language',
      toolbar: {
        icon: 'globe',
        dynamicTitle: true,
        items: Object.values(locales).map(({ code: value }) => ({
          value,
          title: new Intl.DisplayNames(value, { type: 'language' }).of(value),
        })),
      },
    },
  },
  parameters: {
    layout: 'fullscreen',
    backgrounds: { disable: true },
    // A component with a docs page turns them on.
    controls: { expanded: true, disable: true },
    docs: {
      page: () => (
        <Suspense>
          <DocsPage />
        </Suspense>
      ),
      codePanel: true,
      source: {
        type: 'dynamic',
        language: 'tsx',
        transform: (_: string, context: Parameters<typeof storyCode>[0]) => storyCode(context),
      },
    },
    // Storybook's own JSX is thrown away, so it need not write out signers and queues.
    jsx: { filterProps: () => false },
  },
}

export default preview
