import type { Endpoint } from "../v3/resource.ts";
import { alerts } from "./alerts.ts";
import { facilities, liveFacilities } from "./facilities.ts";
import { predictions } from "./predictions.ts";
import { lines, routePatterns, routes } from "./routes.ts";
import { schedules } from "./schedules.ts";
import { services } from "./services.ts";
import { shapes } from "./shapes.ts";
import { stops } from "./stops.ts";
import { trips } from "./trips.ts";
import { vehicles } from "./vehicles.ts";

export const ENDPOINTS = new Map<string, Endpoint>(
  Object.entries({
    alerts,
    facilities,
    lines,
    live_facilities: liveFacilities,
    predictions,
    route_patterns: routePatterns,
    routes,
    schedules,
    services,
    shapes,
    stops,
    trips,
    vehicles,
  }),
);
