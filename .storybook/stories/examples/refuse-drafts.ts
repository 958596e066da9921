export const refuseDrafts = (file: File): string | undefined =>
  file.name.startsWith('Draft') ? 'Drafts cannot be published.' : undefined
