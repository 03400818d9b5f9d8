import { serviceDaysBetween } from "../../gtfs/service-days.ts";
import type { Timetable } from "../../gtfs/timetable.ts";
import { perTimetable } from "../../places/per-timetable.ts";
import { DAY_MS, SECOND_MS } from "../../time/clock.ts";
import { NO_DISRUPTION, type Overlay, type TripPrediction } from "../overlay.ts";
import { Recent } from "../recent.ts";
import { type Line, linesFrom } from "./line.ts";
import { restrictedRuns, restrictionsOn } from "./restrictions.ts";
import { LATEST_RUNNING_SECONDS, predictedRun, SPAN_SECONDS, type Span, scheduledRuns, secondsOf } from "./run.ts";
import { type Direction, hasSeats, type Seat, seatsFrom } from "./seats.ts";
import { shuttleRuns } from "./shuttles.ts";

const KEPT_SPANS = 4;
const NO_SEATS: Seat[] = [];

/**
 * What can really be ridden during a span, so that a search need know nothing of calendars, alerts or predictions.
 * Networks are layers: the schedule, alerts over it, and predictions over those. A layer makes a pattern's lines when
 * a search first asks for them, and shares those of the layer below where it changes nothing.
 */
export class Network {
  readonly span: Span;
  readonly #overlay: Overlay;
  readonly #build: (pattern: number) => Line[];
  readonly #lines: (Line[] | undefined)[];
  readonly #layers = new WeakMap<object, Network>();
  readonly #seats = [new Map<Line, Seat[]>(), new Map<Line, Seat[]>()] as const;

  constructor(span: Span, overlay: Overlay, build: (pattern: number) => Line[]) {
    this.span = span;
    this.#overlay = overlay;
    this.#build = build;
    this.#lines = new Array(span.timetable.patterns.count).fill(undefined);
  }

  linesOf(pattern: number): Line[] {
    this.#lines[pattern] ??= this.#build(pattern);
    return this.#lines[pattern];
  }

  seatsFrom(line: Line, direction: Direction): Seat[] {
    const { timetable } = this.span;
    if (!hasSeats(timetable, line.pattern)) return NO_SEATS;
    const known = this.#seats[direction > 0 ? 0 : 1];
    if (!known.has(line))
      known.set(
        line,
        seatsFrom(timetable, line, direction, (pattern) => this.linesOf(pattern)),
      );
    return known.get(line)!;
  }

  withAlerts(overlay: Overlay): Network {
    if (overlay.closures.length + overlay.delays.length === 0) return this;
    return this.#layer(overlay, overlay, (pattern) =>
      restrictionsOn(this.span, overlay, pattern) ? buildLines(this.span, pattern, overlay, []) : this.linesOf(pattern),
    );
  }

  withPredictions(predictions: readonly TripPrediction[]): Network {
    if (predictions.length === 0) return this;
    const { trips } = this.span.timetable;
    return this.#layer(predictions, this.#overlay, (pattern) => {
      const own = predictions.filter(({ trip }) => trips.pattern[trip] === pattern);
      return own.length > 0 ? buildLines(this.span, pattern, this.#overlay, own) : this.linesOf(pattern);
    });
  }

  #layer(key: object, overlay: Overlay, build: (pattern: number) => Line[]): Network {
    if (!this.#layers.has(key)) this.#layers.set(key, new Network(this.span, overlay, build));
    return this.#layers.get(key)!;
  }
}

const schedules = perTimetable(() => new Recent<number, Network>(KEPT_SPANS));

/** The schedule for at least the 24 hours from an instant. */
export function scheduleFrom(timetable: Timetable, instant: number, stepFree: boolean): Network {
  const day = Math.floor(instant / DAY_MS);
  return schedules(timetable).get(2 * day + Number(stepFree), () => {
    const origin = day * DAY_MS;
    const days = serviceDaysBetween(
      timetable,
      origin - LATEST_RUNNING_SECONDS * SECOND_MS,
      origin + SPAN_SECONDS * SECOND_MS,
    );
    const span = { timetable, origin, days, stepFree };
    return new Network(span, NO_DISRUPTION, (pattern) => linesFrom(timetable, pattern, scheduledRuns(span, pattern)));
  });
}

function buildLines(span: Span, pattern: number, overlay: Overlay, predictions: TripPrediction[]): Line[] {
  const dayStartOf = (date: string) => secondsOf(span, span.days.find((day) => day.date === date)?.start ?? Number.NaN);
  const runs = scheduledRuns(span, pattern).flatMap((run) => {
    const prediction = predictions.find(
      ({ trip, serviceDate }) => trip === run.trip && dayStartOf(serviceDate) === run.dayStart,
    );
    if (!prediction) return [run];
    return prediction.cancelled ? [] : [predictedRun(span, run, prediction)];
  });
  const restrictions = restrictionsOn(span, overlay, pattern);
  if (!restrictions) return linesFrom(span.timetable, pattern, runs);
  const restricted = runs.flatMap((run) => restrictedRuns(span, run, restrictions));
  return linesFrom(span.timetable, pattern, [...restricted, ...shuttleRuns(span, pattern, restrictions)]);
}
