import { Hono } from "hono";
import { cors } from "hono/cors";
import { ENDPOINTS } from "../shared/api/endpoints.ts";
import { openApiDocument } from "../shared/api/openapi.ts";
import { readQuery } from "../shared/api/query.ts";
import { runTool } from "../shared/mcp/run-tool.ts";
import type { AppEnv } from "./app-env.ts";
import { publicOrigin } from "./middleware/origins.ts";

export const api = new Hono<AppEnv>()
  .use(cors({ allowMethods: ["GET", "HEAD"], maxAge: 86_400 }))
  .get("/openapi.json", (c) => c.json(openApiDocument(ENDPOINTS, publicOrigin(c))));

for (const { path, tools } of ENDPOINTS) {
  api.get(path, async (c) => {
    const { tool, args } = readQuery(tools, new URL(c.req.url).searchParams);
    // The answer is live, and the address may hold a rider's position.
    c.header("cache-control", "no-store");
    return c.json(await runTool(tool, args, c.var.services));
  });
}
