import { Hono } from "hono";
import type { AppEnv } from "./app-env.ts";

export const api = new Hono<AppEnv>();
