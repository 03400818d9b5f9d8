import { toIso } from "../../time/format.ts";
import type { DirectionPerformance } from "../../tools/performance/schemas.ts";
import { dwells, gapsBetween, median, secondsOf, segmentsOf, timesAt, travels } from "./measures.ts";
import type { Observation } from "./observe.ts";
import type { Period, Run } from "./runs.ts";
import { theDirection } from "./wording.ts";

/** Each is a station, or the stops of one name on both sides of a street. */
export interface Focus {
  at?: number[];
  to?: number[];
}

const MAX_CHART_POINTS = 120;

/** Undefined when no vehicle was seen to go the way that was asked about. */
export function measureDirection(observation: Observation, focus: Focus): DirectionPerformance | undefined {
  const { timetable, route, direction, observed, scheduled } = observation;
  const place = (station: number) => ({ id: timetable.stops.id.at(station), name: timetable.stops.name.at(station) });
  const compare = (measure: (runs: Run[]) => Period[]) => comparison(measure(observed), measure(scheduled));
  const between = (from: number, to: number) => {
    const compared = compare((runs) => travels(runs, from, to));
    return compared ? [{ ...compared, from: place(from), to: place(to) }] : [];
  };

  const station = busiest(observed, focus.at);
  if (station === undefined) return undefined;
  const [travel = null] = (focus.to ?? []).flatMap((to) => between(station, to));
  if (focus.to && !travel) return undefined;

  const due = gapsBetween(timesAt(scheduled, station));
  const gaps = gapsBetween(timesAt(observed, station));
  const dueAt = (time: number) => due.find(({ from, to }) => from < time && time <= to);
  const seenSpan = { from: Number(gaps[0]?.from), to: Number(gaps.at(-1)?.to) };
  const headway = comparison(
    gaps,
    due.filter(({ from, to }) => to > seenSpan.from && from < seenSpan.to),
  );
  return {
    route_id: timetable.routes.id.at(route),
    direction_id: direction,
    name: theDirection(observation).replace(/^the /, ""),
    stop: place(station),
    headway: headway && { ...headway, longest_seconds: Math.max(...gaps.map(secondsOf)) },
    headways: gaps.slice(-MAX_CHART_POINTS).map((gap) => {
      const scheduledGap = dueAt(gap.to);
      return {
        time: toIso(gap.to, timetable.feed.timeZone),
        observed_seconds: secondsOf(gap),
        scheduled_seconds: scheduledGap ? secondsOf(scheduledGap) : null,
      };
    }),
    dwell: compare((runs) => dwells(runs, focus.at && station)),
    travel: travel ?? (focus.at ? null : (endToEnd(scheduled).flatMap(([from, to]) => between(from, to))[0] ?? null)),
    segments: segmentsOf(scheduled).flatMap(([from, to]) => between(from, to)),
  };
}

function comparison(observed: Period[], scheduled: Period[]) {
  if (observed.length === 0) return null;
  return {
    observed_seconds: median(observed.map(secondsOf)),
    scheduled_seconds: scheduled.length > 0 ? median(scheduled.map(secondsOf)) : null,
    samples: observed.length,
  };
}

/** The station that saw most vehicles. Of several, the middle one, which on a line with branches is on its trunk. */
function busiest(observed: Run[], among: number[] | undefined): number | undefined {
  const visits = observed.flat().filter(({ station }) => among?.includes(station) ?? true);
  const counts = [...Map.groupBy(visits, ({ station }) => station)];
  const most = Math.max(...counts.map(([, own]) => own.length));
  const tied = counts.filter(([, own]) => own.length === most);
  return tied[tied.length >> 1]?.[0];
}

/** The ends of the scheduled runs, longest first. */
function endToEnd(scheduled: Run[]): [number, number][] {
  const ends = scheduled
    .toSorted((a, b) => b.length - a.length)
    .map((run): [number, number] => [Number(run[0]?.station), Number(run.at(-1)?.station)]);
  return [...new Map(ends.map((pair) => [pair.join(), pair])).values()];
}
