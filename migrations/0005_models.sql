-- A trained model. Its weights are in R2, at models/{id}.json. Times are epoch milliseconds.
CREATE TABLE models (
  number INTEGER PRIMARY KEY,
  id TEXT NOT NULL UNIQUE,
  created_at INTEGER NOT NULL,
  incidents INTEGER NOT NULL,
  trained_from INTEGER NOT NULL,
  -- Training saw no incident that began at or after this.
  trained_until INTEGER NOT NULL
);

-- The latest result of each validation tool on each model.
CREATE TABLE model_checks (
  model_id TEXT NOT NULL,
  tool TEXT NOT NULL,
  checked_at INTEGER NOT NULL,
  passed INTEGER NOT NULL,
  format INTEGER NOT NULL,
  report TEXT NOT NULL,
  PRIMARY KEY (model_id, tool)
);

-- One row, so that a switch is one write. Slots go by position: their names are a setting.
CREATE TABLE deployment (
  generation INTEGER NOT NULL,
  serving_slot INTEGER NOT NULL CHECK (serving_slot IN (0, 1)),
  serving_model_id TEXT NOT NULL,
  idle_model_id TEXT,
  -- On trial in the idle slot. Kept beside idle_model_id, so that a failed deploy leaves the way back intact.
  staged_model_id TEXT
);

INSERT INTO deployment (generation, serving_slot, serving_model_id) VALUES (0, 0, 'published');

CREATE TABLE release_audit (
  id INTEGER PRIMARY KEY,
  at INTEGER NOT NULL,
  trace_id TEXT NOT NULL,
  release_id TEXT,
  actor TEXT NOT NULL,
  action TEXT NOT NULL,
  status TEXT NOT NULL,
  model_id TEXT,
  message TEXT NOT NULL
);

CREATE INDEX release_audit_by_action ON release_audit (action, id);

-- Forecasts made while an incident lasted. They are scored by joining its end.
CREATE TABLE forecasts (
  simulated INTEGER NOT NULL,
  alert_id TEXT NOT NULL,
  checkpoint_minutes INTEGER NOT NULL,
  made_at INTEGER NOT NULL,
  model_id TEXT NOT NULL,
  p10 REAL NOT NULL,
  p25 REAL NOT NULL,
  p50 REAL NOT NULL,
  p75 REAL NOT NULL,
  p90 REAL NOT NULL,
  PRIMARY KEY (simulated, alert_id, checkpoint_minutes)
) WITHOUT ROWID;

CREATE INDEX forecasts_by_time ON forecasts (simulated, made_at);
