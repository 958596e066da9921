// Next.js calls this once, when the server starts.
export async function register() {
  if (process.env.NEXT_RUNTIME === 'nodejs') {
    const { uploads } = await import('./lib/uploads.ts')
    await uploads.migrate()
    const { seed } = await import('./seed/seed.ts')
    await seed()
  }
}
