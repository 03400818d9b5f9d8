import type { Timetable } from "../gtfs/timetable.ts";
import type { Alert } from "../mbta/alert.ts";
import { routeName } from "../places/routes.ts";
import { counted, listed, sentences } from "../wording/phrases.ts";
import type { Access } from "./access.ts";

export function describeStop(name: string, access: Access, problems: Alert[] = []): string {
  if (access === "unknown") return `Whether ${name} is wheelchair accessible is unknown: the MBTA's data does not say.`;
  if (access === "not_accessible") return `${name} is not wheelchair accessible.`;
  const hindered = problems.some(({ effect }) => effect !== "ESCALATOR_CLOSURE");
  return `${name} is ${hindered ? "normally " : ""}wheelchair accessible.`;
}

export function describeRoutes(
  timetable: Timetable,
  routes: number[],
  stops: Partial<Record<Access, number[]>>,
): string {
  const { accessible = [], not_accessible = [], unknown = [] } = stops;
  const total = accessible.length + not_accessible.length + unknown.length;
  const names = listed(routes.map((route) => routeName(timetable, route)));
  if (total === 0) return `${names}: accessibility is unknown, as the timetable has no stops for it.`;
  const share = accessible.length === total ? `all ${total}` : `${accessible.length} of ${total}`;
  return sentences(
    `${names}: ${share} stops are wheelchair accessible.`,
    unknown.length > 0 && `Accessibility is unknown at ${counted(unknown.length, "stop")}.`,
  );
}

/** `problems` is undefined when alerts could not be read. */
export function describeOutages(problems: Alert[] | undefined): string {
  if (!problems) return "Whether elevators are working is not known right now.";
  if (problems.length === 0) return "No elevator or escalator outages are reported.";
  const count = (effect: string) => problems.filter((alert) => alert.effect === effect).length;
  const [elevators, escalators] = [count("ELEVATOR_CLOSURE"), count("ESCALATOR_CLOSURE")];
  const others = problems.length - elevators - escalators;
  const parts = [
    elevators > 0 ? counted(elevators, "elevator outage") : "no elevator outage",
    ...(escalators > 0 ? [counted(escalators, "escalator outage")] : []),
    ...(others > 0 ? [counted(others, "other access problem")] : []),
  ];
  return `The MBTA reports ${listed(parts)}.`;
}
