import { join } from 'node:path'
import type { StorybookConfig } from '@storybook/react-vite'
import tailwind from '@tailwindcss/vite'
import { msw } from 'msw/vite'
import { stories } from './sections.ts'
import { shadcnRegistry } from './shadcn/registry.ts'

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories,
  staticDirs: ['./public'],
  features: {
    sidebarOnboardingChecklist: false,
    menuOnboardingChecklist: false,
    actions: false,
    interactions: false,
    // It would put the props that it can read ahead of the main ones.
    docgenServer: false,
    componentsManifest: false,
  },
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // The props are unions that docgen cannot read, so the stories describe them.
  typescript: { reactDocgen: false },
  viteFinal: (vite) => ({
    ...vite,
    // Storybook and its addons are installed here, and not at the workspace's root.
    root: import.meta.dirname,
    // As in a shadcn app.
    resolve: { ...vite.resolve, alias: { '@/components/ui': join(import.meta.dirname, 'shadcn/ui') } },
    plugins: [...(vite.plugins ?? []), msw({ mode: 'worker-only' }), tailwind(), shadcnRegistry()],
    build: {
      ...vite.build,
      chunkSizeWarningLimit: 2000,
      rolldownOptions: {
        ...vite.build?.rolldownOptions,
        // The design systems' "use client" means nothing here.
        checks: { moduleLevelDirective: false },
        // A story's code finds each example's file by its component's name.
        output: { ...vite.build?.rolldownOptions?.output, keepNames: true },
      },
    },
  }),
}

export default config
