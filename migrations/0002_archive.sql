-- Configurations that an operator uploaded, as their text.
CREATE TABLE configurations (
  name TEXT PRIMARY KEY,
  text TEXT NOT NULL,
  -- The SHA-256 of the setting at the time of the upload. Once the setting changes, it holds again.
  replaces TEXT NOT NULL
);

-- When each webhook first received each file, so that a repeat gets the same object name.
CREATE TABLE archive_receipts (
  producer TEXT NOT NULL,
  digest TEXT NOT NULL,
  received_at INTEGER NOT NULL,
  PRIMARY KEY (producer, digest)
) WITHOUT ROWID;
CREATE INDEX archive_receipts_by_time ON archive_receipts (producer, received_at);
