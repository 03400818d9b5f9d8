import { Hono } from "hono";
import type { AppEnv } from "../app-env.ts";

export const timetableOps = new Hono<AppEnv>();
