import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { build } from "esbuild";
import { fullSizeFeedFile } from "../generator/full-size.ts";

const SAMPLE_MS = 5;
const megabytes = (bytes: number) => Math.round(bytes / 100_000) / 10;

// Bundled, so that Node's TypeScript loader is not counted as the compiler's memory.
const { outputFiles } = await build({
  entryPoints: [`${import.meta.dirname}/timetable/compile-thread.ts`],
  bundle: true,
  write: false,
  format: "esm",
  platform: "node",
  alias: { fflate: "fflate/browser" },
});
const threadCode = new URL(`data:text/javascript,${encodeURIComponent(outputFiles[0]!.text)}`);

/** Memory is the thread's whole heap and buffers, garbage included, sampled from outside it. */
async function compile(zipFile: string) {
  const thread = new Worker(threadCode, {
    workerData: zipFile,
    resourceLimits: { maxYoungGenerationSizeMb: 6, maxOldGenerationSizeMb: 96 },
  });
  const inUse = () => thread.getHeapStatistics().then((heap) => heap.used_heap_size + heap.external_memory);
  const finished = once(thread, "message");
  await once(thread, "online");
  let peak = 0;
  while (!(await Promise.race([finished, sleep(SAMPLE_MS)]))) peak = Math.max(peak, await inUse());
  const [{ cpuSeconds, bytes, loadMs, stopTimes }] = await finished;
  peak = Math.max(peak, await inUse());
  await thread.terminate();
  return {
    "stop times": stopTimes,
    "peak MB": megabytes(peak),
    "CPU s": Number(cpuSeconds.toFixed(1)),
    "compiled MB": megabytes(bytes),
    "load ms": Number(loadMs.toFixed(1)),
  };
}

console.table({
  target: { "stop times": 3_000_000, "peak MB": 96, "CPU s": 30, "compiled MB": 16, "load ms": 200 },
  "full size": await compile(fullSizeFeedFile()),
  "with rows scattered": await compile(fullSizeFeedFile({ scattered: true })),
  "with times to the second": await compile(fullSizeFeedFile({ irregular: true })),
});
