import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { DatabaseSync } from "node:sqlite";

export interface StateFolder {
  path: string;
  release(): void;
}

/** Two runtimes in one folder would corrupt it. If the default one is taken, this run gets a folder for its port. */
export function claimStateFolder(chosen: string | undefined, port: number): StateFolder {
  const candidates = chosen ? [chosen] : [resolve(".tremont"), resolve(".tremont", `port-${port}`)];
  for (const path of candidates) {
    const folder = tryClaim(path);
    if (folder) return folder;
  }
  throw new Error(`Another Tremont is using ${candidates[0]}. Stop it, or choose another folder with --state.`);
}

// SQLite's file lock is portable, and the system drops it however the process ends.
function tryClaim(path: string): StateFolder | undefined {
  mkdirSync(path, { recursive: true });
  const lock = new DatabaseSync(join(path, "launcher.lock"), { timeout: 500 });
  try {
    lock.exec("BEGIN EXCLUSIVE");
    return { path, release: () => lock.close() };
  } catch {
    lock.close();
    return undefined;
  }
}
