import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, it } from "vitest";
import { measureForecasts } from "../../tools/bench/forecast/accuracy.ts";
import { startProduct } from "../support/product.ts";
import { realData } from "../support/real-data.ts";
import { releaseInstruction } from "../support/release.ts";

const file = realData("incidents/massdot-subway-alerts-2021-2022.csv");
let product: Awaited<ReturnType<typeof startProduct>>;
beforeAll(async () => {
  product = await startProduct();
});
afterAll(() => product?.stop());

const operator = async (path, init) => (await product.operator(path, init)).json();
const answering = async () => (await (await product.request("/api/forecast?elapsed_minutes=10")).json()).model_id;

it("trained on 2021, meets its targets on 2022 and beats a conditional median", async () => {
  const { trained, medianByFamily, medianByDetail } = await measureForecasts(product.operator, file, 2022);
  expect(trained.ofBaseline).toBeLessThanOrEqual(0.95);
  expect(trained.ofBaselineLate).toBeLessThanOrEqual(0.8);
  expect(trained.coverage).toBeGreaterThanOrEqual(0.75);
  expect(trained.coverage).toBeLessThanOrEqual(0.9);
  expect(trained.mae).toBeLessThan(Math.min(medianByFamily.mae, medianByDetail.mae));
});

it("with both years, is rejected at a bias of 0.04 and deployed at 0.15", async () => {
  const report = await operator("/ops/incidents/import", { method: "POST", body: readFileSync(file) });
  expect(report).toMatchObject({ rows: 2461, problems: [] });
  expect((await operator("/ops/incidents")).history.alerts).toBe(2461);
  const before = await answering();
  const { id } = await operator("/ops/models", { method: "POST" });
  const release = (threshold) => operator("/ops/release", { json: { instruction: releaseInstruction(threshold) } });

  expect(await release(0.04)).toMatchObject({ outcome: "rejected", model_id: id });
  expect(await answering()).toBe(before);
  expect(await release(0.15)).toMatchObject({ outcome: "deployed", model_id: id });
  expect(await answering()).toBe(id);
});
