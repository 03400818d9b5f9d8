import { Hono } from "hono";
import type { AppEnv } from "../app-env.ts";
import { isOperator } from "../middleware/operator-only.ts";

const PAGE = `<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Tremont operations</title>
  <link rel="icon" href="/icon.svg">
  <link rel="stylesheet" href="/assets/ops.css">
  <script defer src="/assets/ops.js"></script>
</html>`;

const POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/** A browser cannot send a token with a link. So the refusal is the page itself, which holds no data and asks for one. */
export const dashboard = new Hono<AppEnv>().get("/", async (c, next) => {
  const operator = await isOperator(c);
  if (!operator && !c.req.header("accept")?.includes("text/html")) return next();
  if (!operator) c.header("www-authenticate", 'Bearer realm="tremont"');
  return c.html(PAGE, operator ? 200 : 401, { "content-security-policy": POLICY, "cache-control": "no-store" });
});
