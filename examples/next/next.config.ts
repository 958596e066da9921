import type { NextConfig } from 'next'

const config: NextConfig = {
  // It is native code, which cannot be bundled.
  serverExternalPackages: ['@photostructure/sqlite'],
  // Without this, Next.js takes the repository around the example for the app's root.
  turbopack: { root: import.meta.dirname },
  // Otherwise `next dev` writes its rules for coding agents into this folder.
  agentRules: false,
}

export default config
