import { Hono } from "hono";
import type { AppEnv } from "../app-env.ts";

export const mbtaOps = new Hono<AppEnv>().get("/", async (c) => c.json(await c.var.services.mbta.stats()));
