import { stationOf, stopsOf } from "../gtfs/stops.ts";
import type { Timetable } from "../gtfs/timetable.ts";
import { perTimetable } from "../places/per-timetable.ts";
import { routesAt } from "../places/place.ts";
import { INTENT_CUES, TOPICS } from "./cues/intents.ts";
import { WHICH } from "./cues/wishes.ts";
import type { Outline } from "./outline.ts";
import type { Mention, PlaceRoles } from "./place-roles.ts";
import type { Intent } from "./understanding.ts";
import type { Wishes } from "./wishes.ts";

export interface Verdict {
  intent: Intent;
  confidence: number;
  /** False when the intent comes only from what was named, so that an earlier turn may supply a better one. */
  isStated: boolean;
}

type Scores = Map<Intent, number>;

const terminals = perTimetable((timetable) => {
  const ends = new Set<number>();
  for (let pattern = 0; pattern < timetable.patterns.count; pattern++) {
    ends.add(stationOf(timetable, stopsOf(timetable, pattern).at(-1) ?? 0));
  }
  return ends;
});

export function judgeIntent(timetable: Timetable, outline: Outline, roles: PlaceRoles, wishes: Wishes): Verdict {
  const scores: Scores = new Map();
  for (const { intent, weight, cue } of INTENT_CUES) {
    if (cue.in(outline.text)) scores.set(intent, (scores.get(intent) ?? 0) + weight);
  }
  const isStated = scores.size > 0;
  weighShape(scores, timetable, outline, roles, wishes);
  const [winner, runnerUp] = [...scores].sort((a, b) => b[1] - a[1]);
  if (!winner) return judgeWithoutCues(outline, roles);
  const [intent, best] = winner;
  const second = runnerUp?.[1] ?? 0;
  if (isOffTopic(outline, roles, intent)) return { intent: "other", confidence: 0.55, isStated: true };
  const doubt = 0.03 * Math.min(outline.foreignWords, 5);
  return { intent, confidence: Math.min(0.98, 0.62 + 0.09 * Math.min(best - second, 4) - doubt), isStated };
}

/** What the places and their roles add to the cues. */
function weighShape(scores: Scores, timetable: Timetable, outline: Outline, roles: PlaceRoles, wishes: Wishes): void {
  const { text } = outline;
  const add = (intent: Intent, weight: number) => scores.set(intent, (scores.get(intent) ?? 0) + weight);
  const { origin, destination, plain } = roles;
  const start = origin ?? plain[0];
  const hasBothEnds = destination ? start !== undefined : origin !== undefined && plain.length > 0;
  const asksForTrip = scores.has("trip_planning");

  if (scores.has("departures") && destination && isHeadsign(timetable, outline, roles)) {
    add("departures", 2);
    scores.delete("trip_planning");
  } else if (hasBothEnds && (destination || asksForTrip || !scores.size)) {
    const isSegment = / between PLACE /.test(text) || (outline.routes.length > 0 && !asksForTrip);
    add("trip_planning", isSegment && (scores.has("alerts") || scores.has("stops")) ? 1 : 5.5);
    if (!isSegment) scores.delete("routes");
    scores.delete("departures");
  } else if (destination && !destination.isGuess) {
    add("trip_planning", scores.has("departures") ? 8 : 1.5);
    if (asksForTrip && / (take|get|should) /.test(text)) scores.delete("routes");
  }

  const isTrip = (scores.get("trip_planning") ?? 0) >= 4 || (destination !== undefined && !scores.has("stops"));
  if (isTrip && wishes.wheelchair && (destination || hasBothEnds)) scores.delete("accessibility");
  if (wishes.avoid_crowds && isTrip) scores.delete("crowding");
  if (wishes.max_transfers !== undefined && isTrip) scores.delete("crowding");
  if (scores.has("fares") && !(asksForTrip && / (ticket|pass|passes) /.test(text) && !/ (much|cost|price) /.test(text)))
    add("fares", isTrip ? 4 : 1);
  if (scores.has("performance") && isTrip) add("performance", 3);
  if (
    hasBothEnds &&
    TOPICS.usual.in(text) &&
    / how long | time /.test(text) &&
    / (average|been|lately|recently|yesterday|did) /.test(text)
  )
    add("performance", 10);
  if (TOPICS.trouble.in(text) && TOPICS.choice.in(text) && (isTrip || / (should|what do) i /.test(text)))
    add("wait_or_go", 10);
  if (scores.has("wait_or_go") && isTrip) add("wait_or_go", 6);
  if (scores.has("watch") && isTrip) add("watch", 6);
  if (scores.has("help") && (outline.places.length || outline.routes.length || scores.size > 1)) scores.delete("help");
}

/** In "the next train to Alewife at Central", Alewife says which train, and no journey is wanted. */
function isHeadsign(timetable: Timetable, { text }: Outline, { origin, destination, plain }: PlaceRoles): boolean {
  const stop = origin ?? plain[0];
  const isTerminal = destination?.places.some((place) => terminals(timetable).has(place.stop ?? -1)) ?? false;
  if (!destination || / how (do|can|to|long do|long will) /.test(text)) return false;
  if (!stop) return isTerminal;
  if (!shareRoute(timetable, stop, destination)) return false;
  const isFrom = stop.before.endsWith(" from ");
  if (isFrom && (stop.start < destination.start || WHICH.last.in(text) || WHICH.first.in(text))) return false;
  return (
    isTerminal || (!isFrom && / (train|bus|ROUTE|one|PLACE|going|heading|headed) (to|for) $/.test(destination.before))
  );
}

function shareRoute(timetable: Timetable, a: Mention, b: Mention): boolean {
  const routesOf = ({ places }: Mention) => new Set(places.flatMap((place) => routesAt(timetable, place)));
  return a.kind === "HERE" || !routesOf(a).isDisjointFrom(routesOf(b));
}

/** "How much is a pizza" has a cue for fares, and nothing else about transit. */
function isOffTopic({ text, foreignWords, places }: Outline, roles: PlaceRoles, intent: Intent): boolean {
  if (["watch", "wait_or_go", "delay_history"].includes(intent) && foreignWords < 2) return false;
  const namesTransit = TOPICS.transit.in(text.replaceAll(" PLACE", ""));
  if (namesTransit) return false;
  const hasPlace = places.some(({ isGuess }) => !isGuess);
  if (intent === "trip_planning") return !hasPlace && !roles.destination && foreignWords > 0;
  if (roles.origin && roles.destination) return false;
  if (TOPICS.offTopic.in(text))
    return !(intent === "alerts" && hasPlace && / is PLACE open /.test(text) && isStation(places[0]));
  return !hasPlace && intent !== "accessibility" && foreignWords + places.length > (intent === "alerts" ? 1 : 0);
}

const isStation = (mention: Mention | undefined) => mention?.places.some(({ kind }) => kind !== "landmark") ?? false;

/** A message that is little but names: "davis", "red line", "66 harvard", "kenmore copley". */
function judgeWithoutCues(outline: Outline, { origin, toward, aside, plain }: PlaceRoles): Verdict {
  const { text, foreignWords, routes, direction } = outline;
  const guess = (intent: Intent, confidence: number): Verdict => ({ intent, confidence, isStated: false });
  const known = [origin, ...plain, aside].filter((mention) => mention && !mention.isGuess);
  const isTerse = foreignWords < 2 && !TOPICS.offTopic.in(text);
  const confidence = foreignWords ? 0.45 : 0.7;
  if (isTerse && known.length > 1) return guess("trip_planning", confidence);
  if (isTerse && (direction || toward)) return guess("departures", confidence);
  if (isTerse && known.length) {
    const isStop = routes.length > 0 || isStation(known[0]) || TOPICS.transit.in(text.replaceAll(" PLACE", ""));
    return guess(isStop ? "departures" : "stops", confidence);
  }
  if (routes.length && (isTerse || routes.some(({ text: name }) => /line/i.test(name))))
    return guess("alerts", confidence);
  const isSocial = [TOPICS.hello, TOPICS.thanks, TOPICS.goodbye].some((cue) => cue.in(text));
  if (isSocial && isTerse && !/ (what|who|why|where|when|which|can) (?!is up)/.test(text))
    return guess("greeting", 0.95);
  return guess("other", TOPICS.offTopic.in(text) ? 0.85 : 0.4);
}
