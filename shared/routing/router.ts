import type { Timetable } from "../gtfs/timetable.ts";
import { perTimetable } from "../places/per-timetable.ts";
import { DAY_MS, SECOND_MS } from "../time/clock.ts";
import type { Link } from "./access.ts";
import { type Journey, traceJourney } from "./journey.ts";
import { scheduleFrom } from "./network/network.ts";
import { secondsOf } from "./network/run.ts";
import { NO_DISRUPTION, type Overlay, type TripPrediction } from "./overlay.ts";
import { type Finish, Raptor, type Setting } from "./raptor.ts";
import { type Footpaths, footpathsOf } from "./transfers/footpaths.ts";

/** A journey arrives within this long of the time asked for, or for `arriveBy` leaves within it. */
export const HORIZON_MS = DAY_MS;
/** Most journeys are found within this, and a search that looks no further does much less. */
const NEAR_HORIZON_SECONDS = 4 * 3600;
const ANY_DISTANCE_METERS = 1_000_000;
const MAX_RIDES = 16;

export interface Query {
  origin: readonly Link[];
  destination: readonly Link[];
  /** An instant. */
  time: number;
  arriveBy?: boolean;
  overlay?: Overlay;
  predictions?: readonly TripPrediction[];
  /** Default: `footpathsOf`. Step-free ones also rule out trips that are not accessible. */
  footpaths?: Footpaths;
  /** By route: 1 if it may be ridden. */
  routes?: Uint8Array;
  maxTransfers?: number;
  maxWalkMeters?: number;
  /** How much worse than the best journey one with fewer transfers may be. Default: any amount. */
  slackSeconds?: number;
}

const searchers = perTimetable((timetable) => ({
  forward: new Raptor(timetable, 1),
  backward: new Raptor(timetable, -1),
  tracing: new Raptor(timetable, 1),
}));

/**
 * The best trade-offs of time against transfers: the earliest arrival first, then each later one that saves a
 * transfer. Each leaves as late as it can, and then makes its connections as early as it can. With `arriveBy`, the
 * latest departure comes first, and each arrives as early as it can.
 */
export function findJourneys(timetable: Timetable, query: Query): Journey[] {
  const { forward, backward, tracing } = searchers(timetable);
  const setting = settingOf(timetable, query);
  const round = query.arriveBy ? Math.floor : Math.ceil;
  const time = secondsOf(setting.network.span, round(query.time / SECOND_MS) * SECOND_MS);
  const leavingAt = (latest: Finish, arrival: number) =>
    traceJourney(setting, tracing.search(setting, -latest.time, arrival, latest.rides, backward.ready).at(-1)!);

  if (query.arriveBy) return bestFinishes(backward, setting, -time, query).map((latest) => leavingAt(latest, time));
  return bestFinishes(forward, setting, time, query).map((earliest) => {
    const latest = backward.search(setting, -earliest.time, -time, earliest.rides, forward.ready).at(-1)!;
    const journey = traceJourney(setting, earliest);
    return secondsOf(setting.network.span, journey.departure) === -latest.time
      ? journey
      : leavingAt(latest, earliest.time);
  });
}

function settingOf(timetable: Timetable, query: Query): Setting {
  const { origin, destination, routes, footpaths = footpathsOf(timetable), overlay = NO_DISRUPTION } = query;
  const from = query.arriveBy ? query.time - HORIZON_MS : query.time;
  const network = scheduleFrom(timetable, from, footpaths.ways !== undefined)
    .withAlerts(overlay)
    .withPredictions(query.predictions ?? []);
  const maxWalkMeters = Math.floor(query.maxWalkMeters ?? ANY_DISTANCE_METERS);
  return { network, footpaths, origin, destination, routes, maxWalkMeters };
}

function bestFinishes(raptor: Raptor, setting: Setting, time: number, query: Query): Finish[] {
  const { maxTransfers = MAX_RIDES, slackSeconds = Infinity } = query;
  const within = (seconds: number) =>
    raptor.search(setting, time, time + seconds, Math.min(maxTransfers + 1, MAX_RIDES));
  const worstWanted = (finishes: Finish[]) => (finishes.at(-1)?.time ?? Infinity) + slackSeconds;
  let finishes = slackSeconds < NEAR_HORIZON_SECONDS ? within(NEAR_HORIZON_SECONDS) : [];
  if (worstWanted(finishes) > time + NEAR_HORIZON_SECONDS) finishes = within(HORIZON_MS / SECOND_MS);
  const worst = worstWanted(finishes);
  return finishes.filter((finish) => finish.time <= worst).reverse();
}
