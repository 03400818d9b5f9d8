-- One row for each alert's life. Times are epoch milliseconds.
CREATE TABLE incidents (
  -- The stand-in's alerts are kept apart, and never trained on.
  simulated INTEGER NOT NULL,
  alert_id TEXT NOT NULL,
  source TEXT NOT NULL CHECK (source IN ('feed', 'import')),
  -- Announced ahead of its start, so its length says nothing about unplanned incidents.
  planned INTEGER NOT NULL,
  started_at INTEGER NOT NULL,
  closed_at INTEGER,
  -- It ended while the feed could not be read.
  end_uncertain INTEGER NOT NULL DEFAULT 0,
  PRIMARY KEY (simulated, alert_id)
) WITHOUT ROWID;

CREATE INDEX incidents_by_start ON incidents (simulated, started_at);
CREATE INDEX incidents_open ON incidents (simulated) WHERE source = 'feed' AND closed_at IS NULL;

-- What an alert said from `known_at` on. A change is a new row.
CREATE TABLE incident_versions (
  simulated INTEGER NOT NULL,
  alert_id TEXT NOT NULL,
  known_at INTEGER NOT NULL,
  effect TEXT NOT NULL,
  kind TEXT,
  cause TEXT NOT NULL,
  cause_detail TEXT,
  line TEXT,
  severity INTEGER,
  header TEXT NOT NULL,
  PRIMARY KEY (simulated, alert_id, known_at)
) WITHOUT ROWID;

CREATE TABLE incident_polls (
  simulated INTEGER PRIMARY KEY,
  -- The last poll that was believed, and the first of the suspicious ones since.
  trusted_at INTEGER,
  suspicious_since INTEGER
);
