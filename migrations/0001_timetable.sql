-- Each compiled feed in R2. The row with the highest `served_order` is the one that serves, so one write switches over.
CREATE TABLE timetable_versions (
  id TEXT PRIMARY KEY,
  format INTEGER NOT NULL,
  version TEXT NOT NULL,
  first_date TEXT NOT NULL,
  last_date TEXT NOT NULL,
  bytes INTEGER NOT NULL,
  -- Both are null for a feed that was fetched from the archive, only to enrich the events of its dates.
  served_order INTEGER,
  served_from INTEGER
) STRICT;

-- The latest look at the feed's address.
CREATE TABLE timetable_check (
  only_row INTEGER PRIMARY KEY CHECK (only_row = 1),
  checked_at INTEGER NOT NULL,
  url TEXT NOT NULL,
  etag TEXT,
  last_modified TEXT,
  error TEXT
) STRICT;
