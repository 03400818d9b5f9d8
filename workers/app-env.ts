import type { Env } from "../durable-objects/runtime/env.ts";
import type { Services } from "../shared/runtime/services.ts";

export interface AppEnv {
  Bindings: Env;
  Variables: { services: Services };
}
