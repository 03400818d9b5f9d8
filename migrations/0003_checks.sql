-- Times are epoch milliseconds. `failures` is JSON: {"version": 1, "failures": [{"reason", …}]}.
CREATE TABLE check_states (
  task_id TEXT PRIMARY KEY,
  status TEXT NOT NULL CHECK (status IN ('ok', 'failing', 'idle')),
  failures TEXT NOT NULL,
  since INTEGER NOT NULL,
  ran_at INTEGER NOT NULL,
  -- The last readable body, and when it first looked like that.
  body_digest TEXT,
  body_changed_at INTEGER,
  -- The status that operators last heard of, and when a notice of another began to be sent.
  announced TEXT NOT NULL DEFAULT 'ok',
  announcing_at INTEGER
) WITHOUT ROWID;

CREATE TABLE check_runs (
  task_id TEXT NOT NULL,
  ran_at INTEGER NOT NULL,
  duration_ms INTEGER NOT NULL,
  failures TEXT NOT NULL
);
CREATE INDEX check_runs_by_task ON check_runs (task_id, ran_at);
