import { DurableObject } from "cloudflare:workers";
import type { Env } from "../runtime/env.ts";

export class ChatSession extends DurableObject<Env> {}
