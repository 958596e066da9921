CREATE TABLE bucketdrop_schema (version bigint NOT NULL PRIMARY KEY);
CREATE TABLE bucketdrop_owners (
  owner text NOT NULL PRIMARY KEY,
  bytes bigint NOT NULL,
  files bigint NOT NULL
);
CREATE TABLE bucketdrop_files (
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
);
CREATE UNIQUE INDEX bucketdrop_files_key ON bucketdrop_files (object_key);
CREATE INDEX bucketdrop_files_owner ON bucketdrop_files (owner, created_at, id);
CREATE INDEX bucketdrop_files_route ON bucketdrop_files (owner, route, created_at, id);
CREATE INDEX bucketdrop_files_unfinished ON bucketdrop_files (owner, active_at) WHERE state IN ('uploading', 'checking');
CREATE INDEX bucketdrop_files_unused ON bucketdrop_files (route, unused_since) WHERE unused_since IS NOT NULL AND is_kept = 0;
CREATE INDEX bucketdrop_files_purge ON bucketdrop_files (owner, purge_at) WHERE purge_at IS NOT NULL;
CREATE INDEX bucketdrop_files_request ON bucketdrop_files (request_id, state) WHERE request_id IS NOT NULL;
CREATE INDEX bucketdrop_files_by_name ON bucketdrop_files (owner, route, folder_id, sort_name, id);
CREATE INDEX bucketdrop_files_by_date ON bucketdrop_files (owner, route, folder_id, created_at, id);
CREATE INDEX bucketdrop_files_by_size ON bucketdrop_files (owner, route, folder_id, size, id);
CREATE TABLE bucketdrop_folders (
  id text NOT NULL PRIMARY KEY,
  owner text NOT NULL,
  route text NOT NULL,
  parent_id text NOT NULL,
  name text NOT NULL,
  folded_name text NOT NULL,
  sort_name text NOT NULL,
  created_at bigint NOT NULL
);
CREATE UNIQUE INDEX bucketdrop_folders_name ON bucketdrop_folders (owner, route, parent_id, name);
CREATE TABLE bucketdrop_attachments (
  record text NOT NULL,
  file_id text NOT NULL REFERENCES bucketdrop_files (id) ON DELETE CASCADE,
  place bigint NOT NULL,
  PRIMARY KEY (record, file_id)
);
CREATE INDEX bucketdrop_attachments_file ON bucketdrop_attachments (file_id);
CREATE TABLE bucketdrop_links (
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
);
CREATE INDEX bucketdrop_links_owner ON bucketdrop_links (owner, created_at, id);
CREATE INDEX bucketdrop_links_maker ON bucketdrop_links (owner, maker, created_at, id);
CREATE INDEX bucketdrop_links_end ON bucketdrop_links (ends_at);
CREATE TABLE bucketdrop_link_files (
  link_id text NOT NULL REFERENCES bucketdrop_links (id) ON DELETE CASCADE,
  place bigint NOT NULL,
  file_id text REFERENCES bucketdrop_files (id) ON DELETE SET NULL,
  downloads bigint NOT NULL,
  PRIMARY KEY (link_id, place)
);
CREATE INDEX bucketdrop_link_files_file ON bucketdrop_link_files (file_id);
CREATE TABLE bucketdrop_counters (
  name text NOT NULL PRIMARY KEY,
  uses bigint NOT NULL,
  resets_at bigint NOT NULL
);
CREATE INDEX bucketdrop_counters_reset ON bucketdrop_counters (resets_at);
INSERT INTO bucketdrop_schema VALUES (1);
INSERT INTO bucketdrop_owners VALUES ('acme', 34, 3);
INSERT INTO bucketdrop_files VALUES ('1642c644-ea9b-4b5f-b4c6-956e24ca5745', 'acme', 'photo', 'ready', 'uploads/', 'uploads/1642c644-ea9b-4b5f-b4c6-956e24ca5745.jpg', 'Zoë''s lamp.jpg', 'zoe''s lamp.jpg', 'zoe''s lamp.jpg', '', 9, 'image/jpeg', 17, NULL, '{"album":"home"}', '{"seen":true}', NULL, '{"image":{"width":3200,"height":2400},"copies":[{"width":320}],"placeholder":"1QcSHQRnh493V4dIh4eXh1h4kJUI"}', '[{"key":"uploads/1642c644-ea9b-4b5f-b4c6-956e24ca5745.jpg~bdcopy1.320","width":320,"size":8,"md5":"kMDFk+RtU6dA2gq1gQ5rGQ=="}]', 'ann', NULL, NULL, 0, 0, '', 1798156812724, 1798156812807, 1798157772767, NULL, NULL, 'OXWN2kZL3Dcm4OwUVadgJw');
INSERT INTO bucketdrop_files VALUES ('5242667c-c0ca-4bc0-b5c1-21205aad7ad1', 'acme', 'drive', 'ready', 'uploads/', 'uploads/5242667c-c0ca-4bc0-b5c1-21205aad7ad1.txt', 'Plan 2.txt', 'plan 2.txt', 'plan 012.txt', 'OvxclzRws5reCebFZUG-Cg', 8, 'text/plain', 8, NULL, NULL, NULL, NULL, '{}', '[]', 'ann', NULL, NULL, 0, 0, '', 1798156812863, 1798156812863, 1798157772863, 1798156812877, NULL, 'f8Vgu85W2seBrAx6fMO9aA');
INSERT INTO bucketdrop_files VALUES ('73ca4995-a21d-4408-a227-3b4df30b4428', 'acme', 'inbox', 'ready', 'uploads/', 'uploads/73ca4995-a21d-4408-a227-3b4df30b4428.txt', 'receipt.txt', 'receipt.txt', 'receipt.txt', '', 9, 'text/plain', 9, NULL, NULL, NULL, NULL, '{}', '[]', NULL, 'bZtlJ-QSYvMFucaCmlvKYw', 'A guest', 1, 0, '', 1798156813001, 1798156813001, 1798157773001, 1798156813043, NULL, 'DeY_WCjGL5yzG1CZHRYsRw');
INSERT INTO bucketdrop_folders VALUES ('OvxclzRws5reCebFZUG-Cg', 'acme', 'drive', '', 'Work', 'work', 'work', 1798156812849);
INSERT INTO bucketdrop_attachments VALUES ('listing:42', '1642c644-ea9b-4b5f-b4c6-956e24ca5745', 0);
INSERT INTO bucketdrop_links VALUES ('7pL0bO2Z7XgEteJz_YuFFQ', 'acme', 'ann', 'download', NULL, '{"password":{"rounds":100000,"salt":"pB0MokvoN-MW19LtnIPUUw","hash":"8tcF6OtgIUqIAYyLXLv9xLF_Sdg0Gt_wS29pxZtm968"},"maxDownloads":3,"title":"The lamp","maker":{"id":"ann"}}', 1798156812946, 1798243212889, 1798243212889, NULL, 0, 0);
INSERT INTO bucketdrop_links VALUES ('bZtlJ-QSYvMFucaCmlvKYw', 'acme', 'ann', 'request', 'inbox', '{"maxFiles":2,"title":"Receipts","maker":{"id":"ann","owner":"acme"}}', 1798156812995, 1798243212995, 1798243212995, NULL, 1, 9);
INSERT INTO bucketdrop_link_files VALUES ('7pL0bO2Z7XgEteJz_YuFFQ', 0, '1642c644-ea9b-4b5f-b4c6-956e24ca5745', 1);
INSERT INTO bucketdrop_counters VALUES ('guess 0d5352bccfc48a11c1f0962ea429b6e2', 0, 1798157412955);
