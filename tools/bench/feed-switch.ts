import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fullSizeFeedFile } from "../generator/full-size.ts";
import { inspect } from "./chat/inspector.ts";
import { startForBench } from "./chat/product.ts";

const QUESTION = "From Yorkworth Square to Ashworth Square: should I wait or go another way?";
const SAMPLE_MS = 100;

const feeds = [fullSizeFeedFile({ seed: 2 }), fullSizeFeedFile()] as const;
await using product = await startForBench(["--gtfs", feeds[1], "--now", "2025-03-12T08:45:00-04:00"], {
  inspectorPort: 0,
});
using inspector = await inspect(product);

async function megabytesWithGarbage(): Promise<number> {
  const usage = await inspector.call<{ usedSize: number; backingStorageSize: number }>("Runtime.getHeapUsage");
  return (usage.usedSize + usage.backingStorageSize) / 2 ** 20;
}

/** Switches the started product to another full-size feed while a rider keeps asking. */
async function switchTo(zipFile: string, sample: () => Promise<number>) {
  product.standIn!.controls.feedZip = readFileSync(zipFile);
  const startedAt = performance.now();
  const headers = { authorization: `Bearer ${product.operatorToken}` };
  const refresh = fetch(`${product.url}/ops/timetable/refresh`, { method: "POST", headers });
  async function repeat(measure: () => Promise<number>): Promise<number> {
    let most = 0;
    do most = Math.max(most, await measure());
    while (!(await Promise.race([refresh, sleep(SAMPLE_MS)])));
    return Math.max(most, await measure());
  }
  const answerMs = async (askedAt = performance.now()) => product.ask(QUESTION).then(() => performance.now() - askedAt);
  const [peakMb, slowestMs] = await Promise.all([repeat(sample), repeat(answerMs)]);
  const { outcome } = (await (await refresh).json()) as { outcome: string };
  if (outcome !== "switched") throw new Error(`The feed did not switch: ${product.errors.join("\n")}`);
  return { peakMb, slowestMs, seconds: (performance.now() - startedAt) / 1000 };
}

if (!(await product.ask(QUESTION)).data.itineraries?.length) throw new Error(`"${QUESTION}" found no journey.`);
const before = await inspector.liveMegabytes();
const running = await switchTo(feeds[0], megabytesWithGarbage);
const collected = await switchTo(feeds[1], inspector.liveMegabytes);
const row = (result: number, target?: number) => ({
  result: Math.round(result),
  ...(target !== undefined && { target }),
});
console.table({
  "MB held while serving and streaming": row(before, 96),
  "most MB held during a switch": row(collected.peakMb, 96),
  "most MB during a switch, garbage included": row(running.peakMb),
  "MB held after two switches": row(await inspector.liveMegabytes(), 96),
  "seconds for a switch": row(running.seconds),
  "slowest answer during it, ms": row(running.slowestMs),
  "errors logged": row(product.errors.filter((line) => !line.includes("checks.failed")).length, 0),
});
