import { accessOf, accessProblems, nearestAccessible, stationsOn } from "../../accessibility/access.ts";
import { describeOutages, describeRoutes, describeStop } from "../../accessibility/describe.ts";
import { namedStop, selectRoutes, selectStop } from "../../departures/selection.ts";
import { summarizeAlert } from "../../disruptions/summarize.ts";
import { freshnessOf } from "../../mbta/freshness.ts";
import { defineTool } from "../tool.ts";
import { caveats } from "./caveats.ts";
import { accessibilityInput, accessibilityOutput } from "./schemas.ts";

const MAX_STOPS = 50;

export const mbtaGetAccessibility = defineTool({
  name: "mbta_get_accessibility",
  title: "Accessibility status",
  description:
    "Whether a stop, or the stops of a route, can be used with a wheelchair, and which elevators and escalators are " +
    "out of service now. For a stop that is not accessible it gives the nearest that is. With no arguments: every " +
    "outage. For a step-free journey use mbta_plan_trip. At most 50 outages and 50 stops.",
  input: accessibilityInput,
  output: accessibilityOutput,
  async run(input, services) {
    const [timetable, live] = await Promise.all([services.timetable(), services.mbta.alerts()]);
    const now = services.clock.now();
    const selection = selectRoutes(timetable, input);
    const { routes } = selection;
    const stop = input.stop === undefined ? undefined : selectStop(timetable, input.stop, selection);
    const problems = live.ok ? accessProblems(timetable, live.data, { routes, stops: stop?.rows }, now) : undefined;
    const outages = describeOutages(problems);
    const report = {
      summary: outages,
      outages: (problems ?? []).slice(0, input.limit).map((alert) => summarizeAlert(timetable, alert, now)),
      total: problems?.length ?? 0,
      freshness: freshnessOf(live),
      notes: await caveats(services, "alerts", live, selection.routeIds),
    };
    if (stop) {
      const wheelchair = accessOf(timetable, stop.row);
      const nearest = wheelchair === "accessible" ? undefined : nearestAccessible(timetable, stop.row);
      return {
        ...report,
        stop: { id: stop.id, name: stop.name, wheelchair },
        summary: `${describeStop(stop.name, wheelchair, problems)} ${outages}`,
        nearest_accessible: nearest && { ...namedStop(timetable, nearest.stop), distance_meters: nearest.meters },
      };
    }
    if (!routes) return report;
    const byAccess = Object.groupBy(stationsOn(timetable, routes), (station) => accessOf(timetable, station));
    return {
      ...report,
      summary: `${describeRoutes(timetable, routes, byAccess)} ${outages}`,
      inaccessible_stops: (byAccess.not_accessible ?? [])
        .slice(0, MAX_STOPS)
        .map((station) => namedStop(timetable, station)),
    };
  },
});
