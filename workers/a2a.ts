import { Hono } from "hono";
import type { AppEnv } from "./app-env.ts";

export const a2a = new Hono<AppEnv>();
