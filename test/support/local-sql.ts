import { DatabaseSync } from "node:sqlite";

/** A Durable Object's SQLite, over Node's. */
export function localSql(path = ":memory:") {
  const sqlite = new DatabaseSync(path);
  const prepared = new Map();
  return {
    query(statement, ...values) {
      if (!prepared.has(statement)) prepared.set(statement, sqlite.prepare(statement));
      return prepared
        .get(statement)
        .all(...values)
        .map((row) => ({ ...row }));
    },
    transaction(work) {
      sqlite.exec("BEGIN");
      try {
        const result = work();
        sqlite.exec("COMMIT");
        return result;
      } catch (error) {
        sqlite.exec("ROLLBACK");
        throw error;
      }
    },
  };
}
