import type { Failure, MbtaApi } from "../../shared/mbta/api.ts";
import type { Services } from "../../shared/runtime/services.ts";
import type { Env } from "../runtime/env.ts";

export function gatewayApi(_env: Env, _services: Omit<Services, "timetable" | "mbta">): MbtaApi {
  const fail = async (): Promise<Failure> => ({ ok: false, reason: "unreachable", message: "there is no gateway" });
  return {
    alerts: fail,
    predictions: fail,
    vehicles: fail,
    list: fail,
    raw: fail,
    permitStream: async () => ({ granted: true }),
    stats: () => Promise.reject(new Error("There is no gateway.")),
  };
}
