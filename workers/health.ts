import { Hono } from "hono";
import type { AppEnv } from "./app-env.ts";

// Once an isolate has had a timetable it keeps one, so later probes need no I/O.
let canPlan = false;

export const health = new Hono<AppEnv>().get("/", async (c) => {
  if (!canPlan) await c.var.services.timetable();
  canPlan = true;
  return c.json({ status: "ok" });
});
