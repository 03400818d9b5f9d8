import { once } from "node:events";
import { rmSync } from "node:fs";
import { createServer } from "node:http";
import { expect, it, onTestFinished } from "vitest";
import { delayRows, incidentCsv } from "../support/incidents.ts";
import { scratchFolder, startProduct } from "../support/product.ts";
import { releaseInstruction } from "../support/release.ts";

it("recovers from being killed during an import and a release", async () => {
  // A language model that never answers holds the release open.
  const silentModel = createServer().listen(0, "127.0.0.1");
  await once(silentModel, "listening");
  const state = scratchFolder();
  const environment = { OPENAI_BASE_URL: `http://127.0.0.1:${silentModel.address().port}`, LLM_TIMEOUT_MS: "60000" };
  let product = await startProduct(["--state", state], environment);
  onTestFinished(async () => {
    await product.stop();
    silentModel.close().closeAllConnections();
    rmSync(state, { recursive: true });
  });
  const operator = async (path, init) => (await product.operator(path, init)).json();
  const savedAlerts = async () => (await operator("/ops/incidents")).history.alerts;

  const rows = delayRows(14_000, { from: "2015-01-01", medianMinutes: 20 });
  const body = new ReadableStream({ start: (stream) => stream.enqueue(Buffer.from(incidentCsv(rows))) });
  const cutShort = Promise.allSettled([
    operator("/ops/incidents/import", { method: "POST", body, duplex: "half" }),
    operator("/ops/release", { json: { instruction: "Put the freshest one live." } }),
  ]);
  await once(silentModel, "request");
  await expect.poll(savedAlerts, { timeout: 60_000 }).toBeGreaterThan(0);
  // Stopping the local runtime kills its process outright.
  await product.stop();
  expect((await cutShort).map(({ status }) => status)).toEqual(["rejected", "rejected"]);

  product = await startProduct(["--state", state]);
  const saved = await savedAlerts();
  expect(saved).toBeGreaterThan(0);
  const again = await operator("/ops/incidents/import", { method: "POST", body: incidentCsv(rows) });
  expect(again).toMatchObject({ imported: rows.length - saved, skipped: saved });

  expect((await operator("/ops/models")).serving.model_id).toBe("published");
  await operator("/ops/models", { method: "POST" });
  expect((await operator("/ops/release", { json: { instruction: releaseInstruction(0.2) } })).outcome).toBe("deployed");
  const { entries } = await operator("/ops/release/audit");
  expect(entries).toContainEqual(
    expect.objectContaining({ status: "failed", message: expect.stringContaining("interrupted") }),
  );
});
