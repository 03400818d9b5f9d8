import { platformsOf, stationOf } from "../../gtfs/stops.ts";
import { NONE, type Timetable } from "../../gtfs/timetable.ts";
import { perTimetable } from "../../places/per-timetable.ts";
import type { Outage } from "../overlay.ts";
import { Recent } from "../recent.ts";
import { metersApart } from "../walking.ts";
import { changeSeconds } from "./change-time.ts";
import { nodesOf } from "./nodes.ts";
import { governingRule, rulesFrom } from "./rules.ts";
import { StepFreeWays } from "./step-free.ts";

/** Node `n` owns the edges from `start[n]` up to `start[n + 1]`, quickest first. */
export interface Edges {
  start: Int32Array;
  node: Int32Array;
  seconds: Int32Array;
  /** Out of doors, in a straight line: 0 within a station. */
  meters: Uint16Array;
}

/** Every change between two vehicles, the one at the same stop included. */
export interface Footpaths {
  /** From where a rider alights to where they can board. */
  forward: Edges;
  backward: Edges;
  /** Only for step-free journeys. */
  ways?: StepFreeWays;
}

interface Edge {
  node: number;
  seconds: number;
  meters: number;
}

const KEPT_OUTAGE_SETS = 3;
const MAX_METERS = 0xffff;

export const footpathsOf = perTimetable((timetable) => buildFootpaths(timetable, undefined));

const stepFreeSets = perTimetable(() => new Recent<string, Footpaths>(KEPT_OUTAGE_SETS));

export function stepFreeFootpaths(timetable: Timetable, outages: readonly Outage[]): Footpaths {
  const key = [...new Set(outages.map(({ facility, stops }) => `${facility}/${stops}`))].sort().join(" ");
  return stepFreeSets(timetable).get(key, () => buildFootpaths(timetable, new StepFreeWays(timetable, outages)));
}

function buildFootpaths(timetable: Timetable, ways: StepFreeWays | undefined): Footpaths {
  const { sides, start } = nodesOf(timetable);
  const forward = pack(sides.length, (fromNode) => {
    const from = sides[fromNode]!;
    const rules = rulesFrom(timetable, from.stop);
    const station = stationOf(timetable, from.stop);
    const edges: Edge[] = [];
    for (const { stop, meters, needsRule } of neighboursOf(timetable, from.stop, rules)) {
      for (let node = start[stop]!; node < start[stop + 1]!; node++) {
        const rule = governingRule(timetable, rules, from, sides[node]!);
        if (needsRule && rule === NONE) continue;
        const seconds = changeSeconds(timetable, { from: from.stop, to: stop, meters, rule }, ways);
        if (seconds === Infinity) continue;
        edges.push({ node, seconds, meters: stationOf(timetable, stop) === station ? 0 : meters });
      }
    }
    return edges;
  });
  return { forward, backward: reversed(forward), ways };
}

/** The stop itself, its station's other platforms, those within a walk, and any that only a rule leads to. */
function neighboursOf(timetable: Timetable, from: number, rules: number[]) {
  const { walks, transfers } = timetable;
  const found: { stop: number; meters: number; needsRule: boolean }[] = [];
  for (let walk = walks.start[from]!; walk < walks.start[from + 1]!; walk++) {
    found.push({ stop: walks.to[walk]!, meters: walks.meters[walk]!, needsRule: false });
  }
  const add = (place: number, needsRule: boolean) => {
    for (const stop of platformsOf(timetable, place)) {
      if (found.some((other) => other.stop === stop)) continue;
      found.push({ stop, meters: metersApart(timetable, from, stop), needsRule });
    }
  };
  add(stationOf(timetable, from), false);
  for (const rule of rules) add(transfers.toStop[rule]!, true);
  return found;
}

function pack(nodeCount: number, edgesOf: (node: number) => Edge[]): Edges {
  const start = new Int32Array(nodeCount + 1);
  const [node, seconds, meters]: [number[], number[], number[]] = [[], [], []];
  for (let from = 0; from < nodeCount; from++) {
    for (const edge of edgesOf(from).sort((a, b) => a.seconds - b.seconds)) {
      node.push(edge.node);
      seconds.push(edge.seconds);
      meters.push(Math.min(edge.meters, MAX_METERS));
    }
    start[from + 1] = node.length;
  }
  return { start, node: new Int32Array(node), seconds: new Int32Array(seconds), meters: new Uint16Array(meters) };
}

function reversed({ start, node, seconds, meters }: Edges): Edges {
  const incoming = Array.from({ length: start.length - 1 }, (): Edge[] => []);
  for (let from = 0; from < incoming.length; from++) {
    for (let edge = start[from]!; edge < start[from + 1]!; edge++) {
      incoming[node[edge]!]!.push({ node: from, seconds: seconds[edge]!, meters: meters[edge]! });
    }
  }
  return pack(incoming.length, (to) => incoming[to]!);
}
