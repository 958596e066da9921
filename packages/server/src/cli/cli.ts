import { existsSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { MIGRATIONS, schemaSql } from '../database/schema.ts'
import { bucketFromEnv, type Env, loadEnv } from '../env.ts'
import { applyCors, formatCors } from './cors.ts'
import { explain } from './diagnosis.ts'
import { doctor } from './doctor.ts'
import { init } from './init/init.ts'
import { formatPolicy } from './policy.ts'

const USAGE = `Usage:
  bucketdrop init                                         add an endpoint and an upload page to this app
  bucketdrop doctor --origin https://app.example          check that uploads to the bucket will work
  bucketdrop cors   --origin https://app.example          print the bucket's CORS rule
  bucketdrop cors   --origin https://app.example --apply  add it, keeping the rules that are there
  bucketdrop policy                                       print the permissions that the access keys need
  bucketdrop sql                                          print the SQL that creates the tables

Options:
  --origin URL   where your app is served; repeat it for several
  --dotenv PATH  the file with the settings (default: .env.local, then .env)
  --from NUMBER  print only the SQL that upgrades the tables from this version

Settings, from the environment or that file:
  S3_ENDPOINT, S3_REGION, S3_BUCKET, S3_ACCESS_KEY_ID, S3_SECRET_ACCESS_KEY
  S3_EXTRA_ENDPOINTS, if uploads go to several hosts`

class UsageError extends Error {}

function readOrigin(given: string): string {
  const text = given.trim()
  if (/^https?:\/\/./i.test(text) && URL.canParse(text)) return new URL(text).origin
  throw new UsageError(
    `--origin needs a scheme and a host, as in https://app.example or http://localhost:3000; it is "${text}".`,
  )
}

function readVersion(given = '0'): number {
  if (/^\d+$/.test(given) && Number(given) <= MIGRATIONS.length) return Number(given)
  throw new UsageError(
    `--from needs a version from 0 to ${MIGRATIONS.length}; it is "${given}". To find yours, run SELECT max(version) FROM bucketdrop_schema.`,
  )
}

function readArguments(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        origin: { type: 'string', multiple: true },
        dotenv: { type: 'string' },
        apply: { type: 'boolean' },
        from: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
      },
    })
  } catch (error) {
    throw new UsageError((error as Error).message)
  }
}

/** The environment takes precedence over `.env.local`, and that over `.env`, as in Next.js. */
function readSettings(dotenv: string | undefined): Env {
  const files = dotenv ? [dotenv] : ['.env.local', '.env'].filter(existsSync)
  const settings = files.reduce<Env>((env, file) => loadEnv(file, env), process.env)
  // On stderr, so that the output of `cors` can be piped into a file.
  if (files.length) console.error(`Read settings from ${files.join(' and ')}.`)
  return settings
}

async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args)
  if (values.help) {
    console.log(USAGE)
    return 0
  }
  const command = positionals.join(' ')
  if (command === 'init') {
    if (Object.keys(values).length > 0) throw new UsageError('init takes no options.')
    return init(process.cwd())
  }
  if (command === 'sql') {
    const { from, ...others } = values
    if (Object.keys(others).length > 0) throw new UsageError('sql takes only --from.')
    console.log(schemaSql(readVersion(from)).trimEnd())
    return 0
  }
  if (values.from !== undefined) throw new UsageError('--from goes with sql.')
  if (values.dotenv && !existsSync(values.dotenv)) throw new UsageError(`There is no file ${values.dotenv}.`)
  if (command === 'policy') {
    if (values.origin || values.apply) throw new UsageError('policy takes only --dotenv.')
    // The keys may not exist yet, so only these two settings are read.
    const { S3_BUCKET, S3_REGION } = readSettings(values.dotenv)
    if (!S3_BUCKET?.trim()) throw new UsageError("policy needs the bucket's name. Set S3_BUCKET.")
    console.log(formatPolicy(S3_BUCKET.trim(), S3_REGION?.trim()))
    return 0
  }
  if (command !== 'doctor' && command !== 'cors')
    throw new UsageError('The command must be init, doctor, cors, policy or sql.')
  if (command === 'doctor' && values.apply) throw new UsageError('--apply goes with cors.')
  if (!values.origin) throw new UsageError('--origin is missing.')

  const origins = [...new Set(values.origin.map(readOrigin))]
  const bucket = bucketFromEnv(readSettings(values.dotenv))
  if (command === 'cors' && !values.apply) {
    console.log(formatCors(bucket?.facts ?? { corsFormat: 's3-json' }, origins))
    return 0
  }
  if (!bucket) throw new UsageError('No S3_* settings were found in the environment, .env.local or .env.')
  if (command === 'doctor') return (await doctor(bucket, origins, console.log)) ? 0 : 1
  console.log(await applyCors(bucket, origins))
  return 0
}

/** Returns the exit code: 1 for a failure, 2 for a mistake in the call. */
export async function runCli(args: string[]): Promise<number> {
  try {
    return await run(args)
  } catch (error) {
    console.error(error instanceof UsageError ? `${error.message}\n\n${USAGE}` : explain(error))
    return error instanceof UsageError ? 2 : 1
  }
}
