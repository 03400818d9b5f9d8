import type { MbtaApi } from "../../shared/mbta/api.ts";
import type { Services } from "../../shared/runtime/services.ts";
import type { Env } from "../runtime/env.ts";

export function gatewayApi(_env: Env, _services: Omit<Services, "timetable" | "mbta">): MbtaApi {
  return {};
}
