import { selectRoutes, selectStop } from "../../departures/selection.ts";
import { fareBetween } from "../../fares/fare-between.ts";
import { FARES_AS_OF } from "../../fares/fare-table.ts";
import { passesFor, priceList, transferNotes } from "../../fares/price-list.ts";
import { zoneNumber } from "../../fares/ride-price.ts";
import { PublicError } from "../../runtime/errors.ts";
import { defineTool } from "../tool.ts";
import { faresInput, faresOutput } from "./schemas.ts";

export const mbtaGetFares = defineTool({
  name: "mbta_get_fares",
  title: "Fares",
  description:
    "What the MBTA costs, in US dollars: one-way, reduced and monthly fares and passes, for a route, a mode, a " +
    "commuter rail zone or a ride between two stops. With no arguments: the main fares. The table is dated. " +
    "At most 20 prices.",
  input: faresInput,
  output: faresOutput,
  async run({ route, mode, from, to, zone }, services) {
    const timetable = await services.timetable();
    const selection = selectRoutes(timetable, {
      route,
      mode: mode === "express_bus" ? "bus" : mode === "the_ride" ? undefined : mode,
    });
    const ends = [from, to].flatMap((text) => (text === undefined ? [] : selectStop(timetable, text, selection)));
    const [start, end] = ends;
    const ride =
      start && end && mode !== "the_ride" ? fareBetween(timetable, start.rows, end.rows, selection.routes) : undefined;
    const fares = ride
      ? [ride.price]
      : priceList(timetable, {
          mode,
          routes: route === undefined ? undefined : selection.routes,
          stops: ends.flatMap(({ rows }) => rows),
          zone: zone === undefined ? undefined : readZone(zone),
        });
    const unpriced = end && !ride ? ["No one service joins those stops. Plan the trip to get its whole fare."] : [];
    return {
      trip: ride?.fare,
      fares,
      passes: passesFor(fares),
      as_of: FARES_AS_OF,
      notes: [...unpriced, ...transferNotes(fares)],
    };
  },
});

function readZone(text: string): number {
  const zone = zoneNumber(text);
  if (zone === undefined) throw new PublicError(400, "unknown_zone", 'Commuter rail zones are "1A" and "1" to "10".');
  return zone;
}
