import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type FeedShape, generateFeed } from "./feed.ts";

/** The path of the full-size feed. It is made once, and again whenever the generator's source changes. */
export function fullSizeFeedFile(changes: Partial<FeedShape> = {}): string {
  const source = createHash("sha256").update(JSON.stringify(changes));
  for (const name of readdirSync(import.meta.dirname).sort()) {
    source.update(readFileSync(join(import.meta.dirname, name)));
  }
  const path = join(tmpdir(), `tremont-full-size-${source.digest("hex").slice(0, 12)}.zip`);
  if (!existsSync(path)) {
    const unfinished = `${path}.${process.pid}`;
    writeFileSync(unfinished, generateFeed(changes));
    renameSync(unfinished, path);
  }
  return path;
}

if (import.meta.main) console.log(fullSizeFeedFile());
