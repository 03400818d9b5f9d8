import { routesServing } from "../gtfs/stops.ts";
import { NONE, RouteType, type Timetable } from "../gtfs/timetable.ts";
import type { Fare } from "./fare.ts";
import { type Price, SUBWAY } from "./fare-table.ts";
import { singleFare } from "./journey-fare.ts";
import { flatPrice, ridePrice, zoneOf, zonePrice } from "./ride-price.ts";

/**
 * The cheapest way between two places on one ticket, whatever the time: the subway, one route, or the commuter rail.
 * Undefined when it takes more than that.
 */
export function fareBetween(
  timetable: Timetable,
  from: number[],
  to: number[],
  only?: number[],
): { price: Price; fare: Fare } | undefined {
  const { type } = timetable.routes;
  const routesAt = (stops: number[]) =>
    stops
      .flatMap((stop) => routesServing(timetable, stop))
      .filter((route) => only?.includes(route) ?? timetable.routes.listed[route]);
  const [leaving, arriving] = [routesAt(from), routesAt(to)];
  const [start, end] = [from[0] ?? NONE, to[0] ?? NONE];
  const isGated = (route: number) => flatPrice(timetable, route) === SUBWAY;

  const direct = leaving.filter((route) => arriving.includes(route));
  const subway = arriving.some(isGated) ? leaving.filter(isGated) : [];
  const byRail = only?.some((route) => type[route] === RouteType.commuterRail) ?? true;
  // Where the subway goes, riders mean the subway, though a bus may cost less.
  const candidates = subway.length > 0 ? subway : direct;
  const [cheapest] = candidates
    .flatMap((route) => ridePrice(timetable, route, start, end) ?? [])
    .sort((a, b) => a.usd - b.usd);
  const price = cheapest ?? (byRail ? zonePrice(zoneOf(timetable, start), zoneOf(timetable, end)) : undefined);
  return price && { price, fare: singleFare(price) };
}
