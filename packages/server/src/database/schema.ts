/**
 * The tables. Both dialects take the same SQL. Times are milliseconds since the epoch, and JSON is text.
 *
 * This is a stored format. Never change a version that has been released. Add another, and make it one that the
 * release before can still run on.
 */

export const VERSION_TABLE =
  'CREATE TABLE IF NOT EXISTS bucketdrop_schema (version bigint NOT NULL PRIMARY KEY)'

const VERSION_1 = [
  // The sums of each owner's files, uploads in progress included. A quota check reads and locks this row.
  `CREATE TABLE bucketdrop_owners (
  owner text NOT NULL PRIMARY KEY,
  bytes bigint NOT NULL,
  files bigint NOT NULL
)`,
  // `file-row.ts` says what each column means.
  `CREATE TABLE bucketdrop_files (
  id text NOT NULL PRIMARY KEY,
  owner text NOT NULL,
  route text NOT NULL,
  state text NOT NULL,
  prefix text NOT NULL,
  object_key text NOT NULL,
  name text NOT NULL,
  folded_name text NOT NULL DEFAULT '',
  sort_name text NOT NULL DEFAULT '',
  folder_id text NOT NULL DEFAULT '',
  size bigint NOT NULL,
  type text NOT NULL,
  bytes bigint NOT NULL,
  path text,
  meta text,
  data text,
  reason text,
  appearance text,
  copies text,
  uploaded_by text,
  request_id text,
  sender_name text,
  is_kept bigint NOT NULL,
  in_parts bigint NOT NULL,
  upload_id text,
  created_at bigint NOT NULL,
  active_at bigint NOT NULL,
  writable_until bigint NOT NULL,
  unused_since bigint,
  purge_at bigint,
  change_id text
)`,
  'CREATE UNIQUE INDEX bucketdrop_files_key ON bucketdrop_files (object_key)',
  'CREATE INDEX bucketdrop_files_owner ON bucketdrop_files (owner, created_at, id)',
  'CREATE INDEX bucketdrop_files_route ON bucketdrop_files (owner, route, created_at, id)',
  "CREATE INDEX bucketdrop_files_unfinished ON bucketdrop_files (owner, active_at) WHERE state IN ('uploading', 'checking')",
  'CREATE INDEX bucketdrop_files_unused ON bucketdrop_files (route, unused_since) WHERE unused_since IS NOT NULL AND is_kept = 0',
  'CREATE INDEX bucketdrop_files_purge ON bucketdrop_files (owner, purge_at) WHERE purge_at IS NOT NULL',
  'CREATE INDEX bucketdrop_files_request ON bucketdrop_files (request_id, state) WHERE request_id IS NOT NULL',
  'CREATE INDEX bucketdrop_files_by_name ON bucketdrop_files (owner, route, folder_id, sort_name, id)',
  'CREATE INDEX bucketdrop_files_by_date ON bucketdrop_files (owner, route, folder_id, created_at, id)',
  'CREATE INDEX bucketdrop_files_by_size ON bucketdrop_files (owner, route, folder_id, size, id)',
  // The folders of libraries. At the top, `parent_id` is empty, and so is a file's `folder_id`.
  `CREATE TABLE bucketdrop_folders (
  id text NOT NULL PRIMARY KEY,
  owner text NOT NULL,
  route text NOT NULL,
  parent_id text NOT NULL,
  name text NOT NULL,
  folded_name text NOT NULL,
  sort_name text NOT NULL,
  created_at bigint NOT NULL
)`,
  'CREATE UNIQUE INDEX bucketdrop_folders_name ON bucketdrop_folders (owner, route, parent_id, name)',
  `CREATE TABLE bucketdrop_attachments (
  record text NOT NULL,
  file_id text NOT NULL REFERENCES bucketdrop_files (id) ON DELETE CASCADE,
  place bigint NOT NULL,
  PRIMARY KEY (record, file_id)
)`,
  'CREATE INDEX bucketdrop_attachments_file ON bucketdrop_attachments (file_id)',
  // `ends_at` is when the link expires, or the earlier time at which it was revoked or used up.
  `CREATE TABLE bucketdrop_links (
  id text NOT NULL PRIMARY KEY,
  owner text NOT NULL,
  maker text NOT NULL,
  kind text NOT NULL,
  route text,
  settings text NOT NULL,
  created_at bigint NOT NULL,
  expires_at bigint NOT NULL,
  ends_at bigint NOT NULL,
  revoked_at bigint,
  received_files bigint NOT NULL,
  received_bytes bigint NOT NULL
)`,
  'CREATE INDEX bucketdrop_links_owner ON bucketdrop_links (owner, created_at, id)',
  'CREATE INDEX bucketdrop_links_maker ON bucketdrop_links (owner, maker, created_at, id)',
  'CREATE INDEX bucketdrop_links_end ON bucketdrop_links (ends_at)',
  `CREATE TABLE bucketdrop_link_files (
  link_id text NOT NULL REFERENCES bucketdrop_links (id) ON DELETE CASCADE,
  place bigint NOT NULL,
  file_id text REFERENCES bucketdrop_files (id) ON DELETE SET NULL,
  downloads bigint NOT NULL,
  PRIMARY KEY (link_id, place)
)`,
  'CREATE INDEX bucketdrop_link_files_file ON bucketdrop_link_files (file_id)',
  // Counts that start again after a while: rate limits, password guesses, and a receiver's recent downloads.
  `CREATE TABLE bucketdrop_counters (
  name text NOT NULL PRIMARY KEY,
  uses bigint NOT NULL,
  resets_at bigint NOT NULL
)`,
  'CREATE INDEX bucketdrop_counters_reset ON bucketdrop_counters (resets_at)',
]

/**
 * The statements that lead to each version, from 1 up. Each list first records its version, which fails if another
 * process has got there first.
 */
export const MIGRATIONS: string[][] = [VERSION_1].map((statements, index) => [
  `INSERT INTO bucketdrop_schema (version) VALUES (${index + 1})`,
  ...statements,
])

/** The SQL that leads from a version of the schema to the newest. Version 0 is an empty database. */
export const schemaSql = (from = 0): string =>
  [VERSION_TABLE, ...MIGRATIONS.slice(from).flat()].map((statement) => `${statement};\n`).join('\n')
