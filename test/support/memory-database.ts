import { readdirSync, readFileSync } from "node:fs";
import { DatabaseSync } from "node:sqlite";

const MIGRATIONS = new URL("../../migrations/", import.meta.url);
const MAX_BOUND_VALUES = 100;

/** D1's interface and its limit on bound values, over Node's SQLite, with every migration applied. */
export function memoryDatabase(path = ":memory:") {
  const sqlite = new DatabaseSync(path);
  const migrations = readdirSync(MIGRATIONS).filter((name) => name.endsWith(".sql"));
  for (const name of migrations.sort()) sqlite.exec(readFileSync(new URL(name, MIGRATIONS), "utf8"));
  const totalChanges = sqlite.prepare("SELECT total_changes() AS count");

  function statement(sql, values = []) {
    if (values.length > MAX_BOUND_VALUES) throw new Error("too many SQL variables");
    function execute() {
      const before = totalChanges.get().count;
      const rows = sqlite.prepare(sql).all(...values.map((value) => (typeof value === "boolean" ? +value : value)));
      return { results: rows.map((row) => ({ ...row })), meta: { changes: totalChanges.get().count - before } };
    }
    return {
      execute,
      bind: (...bound) => statement(sql, bound),
      first: async () => execute().results[0] ?? null,
      all: async () => execute(),
      run: async () => execute(),
    };
  }

  return {
    prepare: (sql) => statement(sql),
    async batch(statements) {
      sqlite.exec("BEGIN");
      try {
        const results = statements.map((each) => each.execute());
        sqlite.exec("COMMIT");
        return results;
      } catch (error) {
        sqlite.exec("ROLLBACK");
        throw error;
      }
    },
  };
}
