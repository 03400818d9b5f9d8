import type { Context } from "hono";
import type { AppEnv } from "../app-env.ts";

/** The address that this deployment gives for itself in cards and documents. */
export function publicOrigin(c: Context<AppEnv>): string {
  return new URL(c.env.PUBLIC_URL || c.req.url).origin;
}

/** A browser says which site's page is calling. Other programs send no origin. */
export function hasAllowedOrigin(c: Context<AppEnv>): boolean {
  const origin = c.req.header("origin");
  if (!origin) return true;
  const listed = [c.req.url, c.env.PUBLIC_URL ?? "", ...(c.env.ALLOWED_ORIGINS ?? "").split(",")];
  return listed.some((url) => URL.parse(url.trim())?.origin === origin);
}
