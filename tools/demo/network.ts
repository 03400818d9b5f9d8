import { type Branch, LINES, type Line } from "./lines.ts";
import { type Place, STATIONS, STREET_STOPS } from "./places.ts";

/** A row of a GTFS file, by column. */
export type Row = Record<string, string | number | undefined>;

export interface Stop {
  id: string;
  place: Place;
  inStation: boolean;
}

/** A branch in one direction. */
export interface Course {
  id: string;
  line: Line;
  branch: Branch;
  direction: 0 | 1;
  stops: Stop[];
}

export const COURSES: Course[] = LINES.flatMap((line) =>
  line.branches.flatMap((branch) =>
    ([0, 1] as const).map((direction) => {
      const id = `${line.id}-${branch.id}-${direction}`;
      return { id, line, branch, direction, stops: stopsAlong(branch, direction) };
    }),
  ),
);

function stopsAlong(branch: Branch, direction: 0 | 1): Stop[] {
  const stops = branch.calls
    .trim()
    .split(/\s+/)
    .flatMap((call) => {
      const [, station, outward = "", back = outward] = /^(?:(.+):)?([^/]+)(?:\/(.+))?$/.exec(call) ?? [];
      const id = direction === 0 ? outward : back;
      if (id === "-") return [];
      const place = station ? STATIONS.get(station) : STREET_STOPS.get(id);
      if (!place) throw new Error(`The demo's call ${call} names no known place.`);
      return { id, place, inStation: station !== undefined };
    });
  return direction === 0 ? stops : stops.reverse();
}
