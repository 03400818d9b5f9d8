-- Calls made to the language model on each UTC day, to hold them under LLM_DAILY_CALLS.
CREATE TABLE language_model_calls (
  day TEXT PRIMARY KEY,
  calls INTEGER NOT NULL
) WITHOUT ROWID;
