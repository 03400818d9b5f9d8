import { CAN_ALIGHT, CAN_BOARD, NONE, type Timetable } from "../gtfs/timetable.ts";
import type { Link } from "./access.ts";
import { ARRIVAL, DEPARTURE, type Line, RUN_SIZE, timeAt } from "./network/line.ts";
import type { Network } from "./network/network.ts";
import { CUT_AFTER, CUT_BEFORE } from "./network/run.ts";
import type { Direction } from "./network/seats.ts";
import type { Footpaths } from "./transfers/footpaths.ts";
import { type Nodes, nodesOf } from "./transfers/nodes.ts";

/** Later than any time, and small enough to add two. */
const NEVER = 1 << 28;

/** What the searches for one question have in common. */
export interface Setting {
  network: Network;
  footpaths: Footpaths;
  origin: readonly Link[];
  destination: readonly Link[];
  /** By route: 1 if it may be ridden. Default: all. */
  routes: Uint8Array | undefined;
  maxWalkMeters: number;
}

/** Getting on a run. Following `previous` leads back to where the search began. */
export interface Boarding {
  line: Line;
  run: number;
  position: number;
  previous: Boarding | undefined;
  /** Where `previous` was left. */
  previousExit: number;
  seated: boolean;
  /** Seconds on foot so far, which settle ties. */
  walked: number;
}

/** Reaching the far end, sooner than with any fewer rides. */
export interface Finish {
  time: number;
  rides: number;
  boarding: Boarding;
  exit: number;
}

/**
 * RAPTOR (Delling, Pajor and Werneck, 2012): round k finds the earliest arrival at every node with k rides.
 *
 * Going backward it is the same search in a mirror: times are negated, it starts at the destination, and it "boards"
 * where a rider alights. The labels are reused from one search to the next.
 */
export class Raptor {
  /** By node: the earliest that a rider can be there to board. */
  readonly ready: Int32Array;
  readonly #readyRound: Int32Array;
  readonly #readyWalked: Int32Array;
  readonly #readyBoarding: Int32Array;
  readonly #readyExit: Int32Array;
  /** By node: the earliest arrival on a vehicle. */
  readonly #arrival: Int32Array;
  readonly #arrivalRound: Int32Array;
  readonly #arrivalBoarding: Int32Array;
  readonly #arrivalExit: Int32Array;
  readonly #finishSeconds: Int32Array;
  /** By pattern: the first and last positions where this round can board. */
  readonly #firstMark: Int32Array;
  readonly #lastMark: Int32Array;
  readonly #reached: Int32Array;
  readonly #marked: Int32Array;
  readonly #timetable: Timetable;
  readonly #nodes: Nodes;
  readonly #sign: Direction;

  #setting!: Setting;
  #opposite: Int32Array | undefined;
  #boardings: Boarding[] = [];
  #finish: Finish | undefined;
  #finishWalked = 0;
  #reachedCount = 0;
  #markedCount = 0;
  #round = 0;
  #firstRound = 0;
  #limit = 0;

  constructor(timetable: Timetable, direction: Direction) {
    this.#timetable = timetable;
    this.#nodes = nodesOf(timetable);
    this.#sign = direction;
    const byNode = () => new Int32Array(this.#nodes.stop.length);
    const byPattern = () => new Int32Array(timetable.patterns.count);
    this.ready = byNode();
    this.#readyRound = byNode();
    this.#readyWalked = byNode();
    this.#readyBoarding = byNode();
    this.#readyExit = byNode();
    this.#arrival = byNode();
    this.#arrivalRound = byNode();
    this.#arrivalBoarding = byNode();
    this.#arrivalExit = byNode();
    this.#finishSeconds = byNode();
    this.#reached = byNode();
    this.#firstMark = byPattern();
    this.#lastMark = byPattern();
    this.#marked = byPattern();
  }

  /**
   * The best finish for each number of rides, fewest first, leaving at `time` and finishing by `limit`. `opposite` is
   * the `ready` of a search from the other end, and confines this one to the nodes where the two can meet.
   */
  search(setting: Setting, time: number, limit: number, maxRides: number, opposite?: Int32Array): Finish[] {
    this.#begin(setting, time, limit, opposite);
    const finishes: Finish[] = [];
    for (let rides = 1; this.#markedCount > 0; rides++) {
      this.#round++;
      this.#scanMarkedPatterns();
      if (this.#finish?.rides === rides) {
        finishes.push(this.#finish);
        this.#limit = this.#finish.time - 1;
      }
      if (rides < maxRides) this.#change();
    }
    return finishes;
  }

  #begin(setting: Setting, time: number, limit: number, opposite: Int32Array | undefined): void {
    const { start } = this.#nodes;
    const { origin, destination } = setting;
    this.#setting = setting;
    this.#limit = limit;
    this.#opposite = opposite;
    this.#boardings = [];
    this.#finish = undefined;
    this.#markedCount = 0;
    if (this.#round > NEVER) {
      this.#round = 0;
      this.#readyRound.fill(0);
      this.#arrivalRound.fill(0);
    }
    this.#firstRound = ++this.#round;
    this.ready.fill(NEVER);
    this.#arrival.fill(NEVER);
    this.#finishSeconds.fill(NEVER);
    this.#lastMark.fill(NONE);
    for (const { stop, seconds } of this.#sign > 0 ? destination : origin) {
      for (let node = start[stop]!; node < start[stop + 1]!; node++) this.#finishSeconds[node] = seconds;
    }
    for (const { stop, seconds } of this.#sign > 0 ? origin : destination) {
      for (let node = start[stop]!; node < start[stop + 1]!; node++)
        this.#makeReady(node, time + seconds, seconds, NONE, 0);
    }
  }

  #makeReady(node: number, time: number, walked: number, boarding: number, exit: number): void {
    this.ready[node] = time;
    this.#readyWalked[node] = walked;
    this.#readyBoarding[node] = boarding;
    this.#readyExit[node] = exit;
    if (this.#readyRound[node] === this.#round) return;
    this.#readyRound[node] = this.#round;

    const { visitStart, visitPattern, visitPosition } = this.#timetable.stops;
    const firstMark = this.#firstMark;
    const lastMark = this.#lastMark;
    const stop = this.#nodes.stop[node]!;
    for (let visit = visitStart[stop]!, end = visitStart[stop + 1]!; visit < end; visit++) {
      const pattern = visitPattern[visit]!;
      const position = visitPosition[visit]!;
      if (lastMark[pattern] === NONE) {
        this.#marked[this.#markedCount++] = pattern;
        firstMark[pattern] = lastMark[pattern] = position;
      } else if (position < firstMark[pattern]!) firstMark[pattern] = position;
      else if (position > lastMark[pattern]!) lastMark[pattern] = position;
    }
  }

  #scanMarkedPatterns(): void {
    const { network, routes } = this.#setting;
    this.#reachedCount = 0;
    for (let index = 0; index < this.#markedCount; index++) {
      const pattern = this.#marked[index]!;
      const first = this.#firstMark[pattern]!;
      const last = this.#lastMark[pattern]!;
      this.#lastMark[pattern] = NONE;
      if (routes && !routes[this.#timetable.patterns.route[pattern]!]) continue;
      for (const line of network.linesOf(pattern)) {
        if (this.#sign > 0) this.#scan(line, first, last, NONE);
        else this.#scan(line, last, first, NONE);
      }
    }
    this.#markedCount = 0;
  }

  /** Rides a line from `first`, boarding up to `last`. A rider who stayed seated is on it already, as `boarding`. */
  #scan(line: Line, first: number, last: number, boarding: number): void {
    const { nodes, flags, runs, offsets } = line;
    const sign = this.#sign;
    const [canEnter, canExit, cut] = sign > 0 ? FORWARD_BITS : BACKWARD_BITS;
    const exitEvent = sign > 0 ? ARRIVAL : DEPARTURE;
    const arrival = this.#arrival;
    const readyRound = this.#readyRound;
    const lastRound = boarding === NONE ? this.#round - 1 : NONE;
    const end = sign > 0 ? nodes.length : -1;
    const isSeated = boarding !== NONE;
    let run = isSeated ? this.#boardings[boarding]!.run : NONE;

    for (let position = first; position !== end; position += sign) {
      const node = nodes[position]!;
      const call = flags[position]!;
      if (run !== NONE) {
        const time = sign * (runs[run + exitEvent]! + offsets[runs[run + exitEvent + 1]! + position]!);
        if (call & cut || time > this.#limit) run = NONE;
        else if (time < arrival[node]! && call & canExit) this.#arrive(node, time, boarding, position);
      }
      if (readyRound[node] === lastRound && call & canEnter) {
        const caught = this.#catch(line, position, run);
        if (caught === NONE || (caught === run && this.#readyWalked[node]! > this.#boardings[boarding]!.walked))
          continue;
        run = caught;
        boarding = this.#board(
          line,
          run,
          position,
          this.#readyBoarding[node]!,
          this.#readyExit[node]!,
          this.#readyWalked[node]!,
          false,
        );
      } else if (run === NONE && sign * (position - last) >= 0) return;
    }
    if (run !== NONE) this.#staySeated(this.#boardings[boarding]!, isSeated ? boarding : NONE);
  }

  /** The earliest run that a rider who is ready at this position can board, if it is no later than `current`. */
  #catch(line: Line, position: number, current: number): number {
    const sign = this.#sign;
    const event = sign > 0 ? DEPARTURE : ARRIVAL;
    const ready = this.ready[line.nodes[position]!]!;
    const step = sign * RUN_SIZE;
    const earliest = sign > 0 ? 0 : line.runs.length - RUN_SIZE;
    if (current !== NONE) {
      if (sign * timeAt(line, current, event, position) < ready) return NONE;
      let run = current;
      while (run !== earliest && sign * timeAt(line, run - step, event, position) >= ready) run -= step;
      return run;
    }
    const count = (line.runs.length / RUN_SIZE) | 0;
    let low = 0;
    for (let high = count; low < high; ) {
      const middle = (low + high) >>> 1;
      if (sign * timeAt(line, earliest + middle * step, event, position) < ready) low = middle + 1;
      else high = middle;
    }
    const run = earliest + low * step;
    return low < count && sign * timeAt(line, run, event, position) <= this.#limit ? run : NONE;
  }

  #board(
    line: Line,
    run: number,
    position: number,
    after: number,
    previousExit: number,
    walked: number,
    seated: boolean,
  ) {
    const previous = after === NONE ? undefined : this.#boardings[after];
    return this.#boardings.push({ line, run, position, previous, previousExit, seated, walked }) - 1;
  }

  #arrive(node: number, time: number, boarding: number, exit: number): void {
    if (this.#opposite && time + this.#opposite[node]! > 0) return;
    this.#arrival[node] = time;
    this.#arrivalBoarding[node] = boarding;
    this.#arrivalExit[node] = exit;
    if (this.#arrivalRound[node] !== this.#round) this.#reached[this.#reachedCount++] = node;
    this.#arrivalRound[node] = this.#round;

    const finishTime = time + this.#finishSeconds[node]!;
    if (finishTime > this.#limit) return;
    const walked = this.#boardings[boarding]!.walked + this.#finishSeconds[node]!;
    if (finishTime === this.#finish?.time && walked >= this.#finishWalked) return;
    this.#finish = {
      time: finishTime,
      rides: this.#round - this.#firstRound,
      boarding: this.#boardings[boarding]!,
      exit,
    };
    this.#finishWalked = walked;
    this.#limit = finishTime;
  }

  /** Goes on with the vehicle at the end of a line. One who has just boarded could as well wait for any later run. */
  #staySeated(aboard: Boarding, seatedAs: number): void {
    const { network, routes } = this.#setting;
    const { line } = aboard;
    const sign = this.#sign;
    const exit = sign > 0 ? line.nodes.length - 1 : 0;
    for (const { run, next, nextRun } of network.seatsFrom(line, sign)) {
      if (seatedAs === NONE ? sign * (run - aboard.run) < 0 : run !== aboard.run) continue;
      if (sign * timeAt(line, run, sign > 0 ? ARRIVAL : DEPARTURE, exit) > this.#limit) return;
      const entry = sign > 0 ? 0 : next.nodes.length - 1;
      if (routes && !routes[this.#timetable.patterns.route[next.pattern]!]) continue;
      if (next.flags[entry]! & (CUT_BEFORE | CUT_AFTER) || isAboard(aboard, next, nextRun)) continue;
      const previous = this.#boardings.push({ ...aboard, run }) - 1;
      const boarding = this.#board(next, nextRun, entry, previous, exit, aboard.walked, true);
      this.#scan(next, entry + sign, entry, boarding);
    }
  }

  /** Walks on from each node that this round reached. */
  #change(): void {
    const { footpaths, maxWalkMeters } = this.#setting;
    const { start, node: heads, seconds, meters } = this.#sign > 0 ? footpaths.forward : footpaths.backward;
    const { ready } = this;
    const limit = this.#limit;
    for (let index = 0; index < this.#reachedCount; index++) {
      const from = this.#reached[index]!;
      const arrival = this.#arrival[from]!;
      for (let edge = start[from]!, end = start[from + 1]!; edge < end; edge++) {
        const time = arrival + seconds[edge]!;
        if (time > limit) break;
        const to = heads[edge]!;
        if (time >= ready[to]! || meters[edge]! > maxWalkMeters) continue;
        const boarding = this.#arrivalBoarding[from]!;
        this.#makeReady(
          to,
          time,
          this.#boardings[boarding]!.walked + seconds[edge]!,
          boarding,
          this.#arrivalExit[from]!,
        );
      }
    }
  }
}

const FORWARD_BITS = [CAN_BOARD, CAN_ALIGHT, CUT_BEFORE] as const;
const BACKWARD_BITS = [CAN_ALIGHT, CAN_BOARD, CUT_AFTER] as const;

/** A feed can chain trips that take no time into a circle. */
function isAboard(boarding: Boarding, line: Line, run: number): boolean {
  const isThis = boarding.line === line && boarding.run === run;
  return isThis || (boarding.seated && isAboard(boarding.previous!, line, run));
}
