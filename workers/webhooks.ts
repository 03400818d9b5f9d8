import { Hono } from "hono";
import { receiveWebhook } from "../shared/archive/webhook.ts";
import type { AppEnv } from "./app-env.ts";

export const webhooks = new Hono<AppEnv>().post("/:name", async (c) =>
  c.json({ result: "OK", ...(await receiveWebhook(c.var.services, c.req.param("name"), c.req.raw)) }),
);
