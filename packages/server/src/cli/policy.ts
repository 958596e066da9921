/** The name that ARNs give to each of Amazon's separate clouds, by the start of its regions' names. */
const PARTITIONS = [
  ['cn-', 'aws-cn'],
  ['eusc-', 'aws-eusc'],
  ['us-gov-', 'aws-us-gov'],
  ['us-iso-', 'aws-iso'],
  ['us-isob-', 'aws-iso-b'],
  ['us-isof-', 'aws-iso-f'],
  ['eu-isoe-', 'aws-iso-e'],
] as const

/** An IAM policy for every call that the endpoint and the commands make. */
export function formatPolicy(bucket: string, region = ''): string {
  const partition = PARTITIONS.find(([start]) => region.startsWith(start))?.[1] ?? 'aws'
  const arn = `arn:${partition}:s3:::${bucket}`
  const allow = (Sid: string, Resource: string, actions: string[]) => ({
    Sid,
    Effect: 'Allow',
    Action: actions.map((action) => `s3:${action}`),
    Resource,
  })
  const Statement = [
    allow('Files', `${arn}/*`, [
      'PutObject',
      'GetObject',
      'DeleteObject',
      'ListMultipartUploadParts',
      'AbortMultipartUpload',
    ]),
    allow('Listings', arn, ['ListBucket', 'ListBucketMultipartUploads']),
    allow('OnlyWithVersioning', `${arn}/*`, ['DeleteObjectVersion']),
    allow('OnlyForErasingVersions', arn, ['ListBucketVersions']),
    allow('OnlyForCorsApply', arn, ['GetBucketCORS', 'PutBucketCORS']),
  ]
  return JSON.stringify({ Version: '2012-10-17', Statement }, null, 2)
}
