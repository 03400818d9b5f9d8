import { createMiddleware } from "hono/factory";
import { clientAddress, spendAllowance } from "../../durable-objects/runtime/rate-limit.ts";
import type { AppEnv } from "../app-env.ts";

export const rateLimited = createMiddleware<AppEnv>(async (c, next) => {
  await spendAllowance(c.env, clientAddress(c.req.raw));
  await next();
});
