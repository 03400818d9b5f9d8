CREATE TABLE agents (
  id INTEGER PRIMARY KEY,
  agent_id TEXT NOT NULL UNIQUE,
  audience TEXT NOT NULL,
  built_in INTEGER NOT NULL,
  alive INTEGER NOT NULL,
  -- The registration as JSON, and the version of its shape.
  format INTEGER NOT NULL,
  registration TEXT NOT NULL,
  -- The id, description, capabilities and tags, in lower case.
  search_text TEXT NOT NULL,
  registered_at TEXT NOT NULL,
  last_update TEXT NOT NULL,
  last_seen TEXT,
  -- In real time. NULL for an agent that is not probed: a built-in one, or one that an operator has switched off.
  probe_due_ms INTEGER
);

CREATE INDEX agents_for_discovery ON agents (audience, alive, built_in DESC, agent_id);
CREATE INDEX agents_to_probe ON agents (built_in, probe_due_ms);

-- Trigrams find a keyword inside a longer word, as the scoring does.
CREATE VIRTUAL TABLE agent_search USING fts5 (
  search_text, content = 'agents', content_rowid = 'id', tokenize = 'trigram case_sensitive 1'
);

-- Every search reports how many agents there are, and COUNT(*) would read them all.
CREATE TABLE agent_counts (total INTEGER NOT NULL, alive INTEGER NOT NULL, built_in INTEGER NOT NULL);
INSERT INTO agent_counts VALUES (0, 0, 0);

CREATE TRIGGER agent_added AFTER INSERT ON agents BEGIN
  INSERT INTO agent_search (rowid, search_text) VALUES (new.id, new.search_text);
  UPDATE agent_counts SET total = total + 1, alive = alive + new.alive, built_in = built_in + new.built_in;
END;

CREATE TRIGGER agent_removed AFTER DELETE ON agents BEGIN
  INSERT INTO agent_search (agent_search, rowid, search_text) VALUES ('delete', old.id, old.search_text);
  UPDATE agent_counts SET total = total - 1, alive = alive - old.alive, built_in = built_in - old.built_in;
END;

CREATE TRIGGER agent_reworded AFTER UPDATE OF search_text ON agents BEGIN
  INSERT INTO agent_search (agent_search, rowid, search_text) VALUES ('delete', old.id, old.search_text);
  INSERT INTO agent_search (rowid, search_text) VALUES (new.id, new.search_text);
END;

CREATE TRIGGER agent_recounted AFTER UPDATE OF alive, built_in ON agents BEGIN
  UPDATE agent_counts SET alive = alive + new.alive - old.alive, built_in = built_in + new.built_in - old.built_in;
END;
