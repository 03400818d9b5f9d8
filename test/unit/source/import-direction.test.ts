import { expect, it } from "vitest";
import { wrongImports } from "../../../tools/checks/import-direction.ts";

it.each([
  ["shared/time/a.ts", 'import type {\n  Env,\n} from "../../durable-objects/env.ts";'],
  ["shared/a.ts", 'import { DurableObject } from "cloudflare:workers";'],
  ["shared/a.ts", 'const { Agent } = await import("agents");'],
  ["shared/a.ts", 'import "node:fs";'],
  ["durable-objects/a.ts", 'export { app } from "../workers/index.ts";'],
  ["workers/a.ts", 'import { demoFeed } from "../tools/demo/feed.ts";'],
])("refuses in %s: %s", (file, source) => {
  expect(wrongImports(file, source)).toHaveLength(1);
});

it("accepts imports that go inward", () => {
  expect(wrongImports("workers/a.ts", 'import { Hono } from "hono";\nimport { b } from "../shared/b.ts";')).toEqual([]);
});
