/** What an alert's effect does to a journey. Any other effect is shown, and changes no plan. */
export type Impact = "delay" | "suspension" | "shuttle" | "stop_closure" | "cancellation" | "access";

const IMPACTS = new Map<string, Impact>([
  ["DELAY", "delay"],
  ["SUSPENSION", "suspension"],
  ["NO_SERVICE", "suspension"],
  ["SHUTTLE", "shuttle"],
  ["STATION_CLOSURE", "stop_closure"],
  ["STOP_CLOSURE", "stop_closure"],
  ["DOCK_CLOSURE", "stop_closure"],
  ["DETOUR", "stop_closure"],
  ["SNOW_ROUTE", "stop_closure"],
  ["CANCELLATION", "cancellation"],
  ["ELEVATOR_CLOSURE", "access"],
  ["ACCESS_ISSUE", "access"],
]);

export const impactOf = ({ effect }: { effect: string }): Impact | undefined => IMPACTS.get(effect);

export const isInformational = ({ severity }: { severity: number }): boolean => severity <= 1;

/** The MBTA has posted whole shutdowns at severity 1, and those must not be played down. */
export function isMuted(alert: { effect: string; severity: number }): boolean {
  return isInformational(alert) && impactOf(alert) !== "suspension" && impactOf(alert) !== "shuttle";
}
