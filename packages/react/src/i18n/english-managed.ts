/** What `<ShareLink>` says only of links that the endpoint manages. */
export const managedTexts = {
  options: 'Options',
  linkTitle: 'Title',
  linkMessage: 'Message',
  password: 'Password',
  noPassword: 'None',
  downloadLimit: 'Downloads per file',
  fileLimit: 'File limit',
  noLimit: 'No limit',
  downloadsAtMost: { one: '{count} download at most', other: '{count} downloads at most' },
  perFile: '{count} per file',
  linkFiles: 'Files in this link: {count}',
  earlierLink: 'The earlier link still works, with its old settings.',
  replaceLink: 'Replace link',
  keepBoth: 'Keep both',
  revoke: 'Revoke',
  linkRevoked: 'The link was revoked.',
}
