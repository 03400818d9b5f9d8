import { Hono } from "hono";
import product from "../../workers/index.ts";
import { serveMcp } from "../../workers/mcp-handler.ts";
import { fixtureServer } from "./fixtures.ts";

export * from "../../workers/index.ts";

/** The product, and beside it the conformance suite's own tools on the product's MCP handler. */
export default new Hono()
  .all("/fixtures/mcp", (c) => serveMcp(c, fixtureServer))
  .all("*", (c) => product.fetch(c.req.raw, c.env, c.executionCtx));
