import { readdirSync } from 'node:fs'
import { join } from 'node:path'

/** The sidebar, by what a visitor wants to do. Each name is a file in `stories/`. */
const SECTIONS = {
  'Upload files': [
    'uploader',
    'tray',
    'gallery',
    'forms',
    'attachments',
    'sources',
    'photos',
    'videos',
    'rich-text',
  ],
  'Show and edit stored files': [
    'edit-page',
    'stored-files',
    'viewer',
    'stored-image',
    'file-library',
    'pdfs',
  ],
  'Share files': ['share-link', 'link-list', 'shared-files'],
  'Match your app': ['playground', 'design-systems', 'languages'],
  'Build your own': ['restyles', 'parts'],
  'See how it behaves': ['states', 'faults', 'processing', 'signing'],
}

const inSection = (titlePrefix: string, name: string) => ({
  directory: './stories',
  files: `${name}.@(stories.tsx|mdx)`,
  titlePrefix,
})

const unplaced = readdirSync(join(import.meta.dirname, 'stories'))
  .flatMap((file) => /^(.+)\.(stories\.tsx|mdx)$/.exec(file)?.[1] ?? [])
  .filter((name) => name !== 'introduction' && !Object.values(SECTIONS).flat().includes(name))

export const stories: (string | ReturnType<typeof inSection>)[] = [
  './stories/introduction.mdx',
  ...Object.entries(SECTIONS).flatMap(([section, names]) => names.map((name) => inSection(section, name))),
  // A file that has no place yet still shows.
  ...unplaced.map((name) => inSection('More', name)),
]
