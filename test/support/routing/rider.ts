import { mbtaGetRouteAlternatives, mbtaPlanTrip, mbtaWaitOrGo } from "../../../shared/tools/journeys/index.ts";
import { fakeMbta, testAlert } from "../fake-mbta.ts";
import { timetableOf } from "../gtfs.ts";
import { testServices } from "../services.ts";

/** A Wednesday. */
export const at = (time) => `2025-03-12T${time}:00-04:00`;

/** The journey tools on a feed or a timetable, with input and output checked against their schemas. */
export async function riderOn(feed, { now = at("08:00"), ...live } = {}) {
  const timetable = feed.feed ? feed : await timetableOf(feed);
  const services = testServices({ now, timetable: async () => timetable, mbta: fakeMbta(live) });
  const call = (tool) => async (from, to, options) =>
    tool.output.parse(await tool.run(tool.input.parse({ from, to, ...options }), services));
  const plan = call(mbtaPlanTrip);
  return {
    services,
    live: services.mbta.state,
    plan,
    alternatives: call(mbtaGetRouteAlternatives),
    waitOrGo: call(mbtaWaitOrGo),
    journeys: async (...trip) => (await plan(...trip)).itineraries.map(notation),
    best: async (...trip) => (await plan(...trip)).itineraries.map(notation)[0],
  };
}

/** `t1 A 08:00 B 08:10, walk 2, shuttle C 08:15 D 08:30`: each ride's trip, and each walk's minutes. */
export function notation({ legs }) {
  const describe = ({ mode, trip_id, from, to, departure, arrival, duration_minutes }) =>
    mode === "walk"
      ? `walk ${duration_minutes}`
      : `${trip_id ?? mode} ${from.id} ${departure.slice(11, 16)} ${to.id} ${arrival.slice(11, 16)}`;
  return legs.map(describe).join(", ");
}

/** An alert on a route, at the stops named or else on all of it, in force since 07:45 with no known end. */
export function alertOn(effect, route, stops = [undefined], { entity, ...attributes } = {}) {
  return testAlert({
    id: effect,
    effect,
    header: `${effect} on ${route}.`,
    active_period: [{ start: at("07:45") }],
    informed_entity: stops.map((stop) => ({ route, stop, activities: ["BOARD", "EXIT", "RIDE"], ...entity })),
    ...attributes,
  });
}

export const delayOn = (route, minutes, stops, attributes) =>
  alertOn("DELAY", route, stops, { header: `Delays of about ${minutes} minutes.`, ...attributes });

/** Grid rows for a trip every `headway` minutes from 07:30 to 12:00, calling `offsets` minutes after it starts. */
export function every(headway, name, offsets) {
  const clock = (minutes) => [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0"));
  const starts = Array.from({ length: Math.floor(270 / headway) + 1 }, (_, index) => 450 + index * headway);
  const row = (start) => [name + clock(start).join(""), ...offsets.map((offset) => clock(start + offset).join(":"))];
  return starts.map((start) => row(start).join(" ")).join("\n");
}

/** A row of stops.txt, this many metres north of the grid's stop number `index`. */
export const near = (stop_id, index, meters, more) => ({
  stop_id,
  stop_name: stop_id,
  stop_lat: 42.3 + 0.018 * index + meters / 111_195,
  stop_lon: -71.1,
  ...more,
});
