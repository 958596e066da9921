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
  'Show and edit stored files': ['edit-page', 'record-page', 'stored-files', 'stored-image', 'pdfs'],
  'Share files': ['share-link', 'link-list', 'shared-files'],
  'Match your app': ['playground', 'design-systems', 'languages'],
  'Build your own': ['restyles', 'parts'],
  'See how it behaves': ['states', 'faults', 'signing'],
}

const inSection = (titlePrefix: string, name: string) => ({
  directory: './stories',
  files: `${name}.@(stories.tsx|mdx)`,
  titlePrefix,
})

export const stories: (string | ReturnType<typeof inSection>)[] = [
  './stories/introduction.mdx',
  ...Object.entries(SECTIONS).flatMap(([section, names]) => names.map((name) => inSection(section, name))),
  // A file that has no place yet still shows.
  inSection('More', `!(${['introduction', ...Object.values(SECTIONS).flat()].join('|')})`),
]
