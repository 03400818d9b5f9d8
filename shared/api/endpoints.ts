import { z } from "zod";
import { completePlaces } from "../places/complete.ts";
import { riderTools } from "../tools/catalogue.ts";
import { defineTool, type Tool } from "../tools/tool.ts";

export interface Endpoint {
  path: string;
  summary: string;
  /** The first whose required arguments are all given answers; failing that, the last. */
  tools: Tool[];
}

/** MCP clients get the same through `completion/complete`, so this is not one of their tools. */
const completePlace = defineTool({
  name: "complete_place",
  title: "Complete a place's name",
  description: "Stations, landmarks and bus stops for a name that is being typed, likeliest first.",
  input: z.object({
    q: z.string().max(200).default("").describe("What has been typed so far"),
    limit: z.number().int().min(1).max(20).default(8),
  }),
  output: z.object({
    places: z.array(z.object({ id: z.string(), name: z.string(), kind: z.string(), detail: z.string() })),
  }),
  run: async ({ q, limit }, { timetable }) => ({ places: completePlaces(await timetable(), q, limit) }),
});

const tools = (...names: string[]) => names.flatMap((name) => riderTools.filter((tool) => tool.name === name));

export const ENDPOINTS: Endpoint[] = [
  { path: "/plan", summary: "Journeys between two places", tools: tools("mbta_plan_trip") },
  { path: "/wait-or-go", summary: "The usual route against a way round", tools: tools("mbta_wait_or_go") },
  { path: "/departures", summary: "The next departures from a stop", tools: tools("mbta_next_departures") },
  { path: "/alerts", summary: "Alerts for a route, a stop or the subway", tools: tools("mbta_service_status") },
  { path: "/status", summary: "Each subway line at a glance", tools: tools("mbta_service_status") },
  { path: "/forecast", summary: "How much longer an incident will last", tools: tools("mbta_forecast_delay") },
  {
    path: "/stops",
    summary: "Stops by name, id, route or position",
    tools: tools("mbta_search_stops", "mbta_get_stops"),
  },
  { path: "/places", summary: "Completions of a place's name", tools: [completePlace] },
];
