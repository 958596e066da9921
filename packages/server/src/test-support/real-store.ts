import { bucketFromEnv } from '../env.ts'

export function realEnv(overrides) {
  if (!process.env.S3_ENDPOINT?.startsWith('http://127.0.0.1:'))
    throw new Error('Run this suite with: npm run test:s3')
  return { ...process.env, ...overrides }
}

/** How the store that `scripts/with-store` started differs from S3, as options for the suites. */
export const selfHosted = () => ({
  name: process.env.TEST_STORE,
  ...{
    minio: { oddKeys: /\/\// },
    seaweedfs: {
      marksLinks: false,
      datesUploads: false,
      formRefusals: [307, 400],
      refusesExtraFields: false,
      oddKeys: /\/\/|\\/,
    },
    garage: {
      createOnly: false,
      counts: false,
      expiredStatus: 400,
      wrongDigest: 'InvalidDigest',
    },
  }[process.env.TEST_STORE],
})

export const realBucket = (overrides) => bucketFromEnv(realEnv(overrides))
