-- One row a question. `conversation` is a digest, because the id itself opens the rider's history.
CREATE TABLE conversation_log (
  id INTEGER PRIMARY KEY,
  asked_at INTEGER NOT NULL,
  conversation TEXT NOT NULL,
  trace_id TEXT NOT NULL,
  question TEXT NOT NULL,
  path TEXT NOT NULL,
  intent TEXT NOT NULL,
  confidence REAL NOT NULL,
  outcome TEXT NOT NULL,
  latency_ms REAL NOT NULL,
  detail TEXT NOT NULL
);
CREATE INDEX conversation_log_by_time ON conversation_log (asked_at);
CREATE INDEX conversation_log_by_conversation ON conversation_log (conversation);
CREATE INDEX conversation_log_by_trace ON conversation_log (trace_id);

-- Keeps out rows that were still waiting in another isolate's batch when their conversation was deleted.
CREATE TABLE deleted_conversations (
  conversation TEXT PRIMARY KEY,
  deleted_at INTEGER NOT NULL
) WITHOUT ROWID;
