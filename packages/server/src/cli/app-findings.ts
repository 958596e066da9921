// Notes from `doctor` about what stands between a browser and the endpoint.

import { createRequire } from 'node:module'
import { join } from 'node:path'

const CDN_NOTE =
  "note  If a CDN is in front of your app, turn its cache off for the endpoint's path. On CloudFront, use the\n" +
  "      CachingDisabled policy: a minimum TTL over 0 gives one user's private file to the next visitor."

function nextVersion(folder: string): string | undefined {
  try {
    return createRequire(join(folder, 'package.json'))('next/package.json').version
  } catch {
    return undefined
  }
}

export function appFindings(folder: string): string[] {
  const version = nextVersion(folder)
  const [major = Number.NaN, minor = 0] = version?.split('.').map(Number) ?? []
  if (!(major < 15 || (major === 15 && minor < 2))) return [CDN_NOTE]
  return [
    CDN_NOTE,
    `WARN  Next.js ${version} drops the endpoint's Vary header, so a browser can show one user's private file to\n` +
      '      the next user who signs in on it. Upgrade to 15.2 or later.',
  ]
}
