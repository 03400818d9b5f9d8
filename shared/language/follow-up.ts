import type { Timetable } from "../gtfs/timetable.ts";
import { pickChoice } from "./clarify.ts";
import type { Context } from "./context.ts";
import { FOLLOW_UPS, WHICH } from "./cues/wishes.ts";
import type { Verdict } from "./intent.ts";
import { isTrip, type Message, readSlots, type Slots, setPlace } from "./read-message.ts";
import { type Intent, type PlaceRole, placeRoleSchema, type Understanding } from "./understanding.ts";

export interface Turn {
  timetable: Timetable;
  now: number;
  text: string;
  message: Message;
  verdict: Verdict;
}

const OPPOSITES = ["inbound", "outbound", "northbound", "southbound", "eastbound", "westbound"];

/** The earlier question with this message's changes, if the message is only a change to it. */
export function continueQuestion(turn: Turn, { last, trip }: Context): Understanding | undefined {
  if (!last) return undefined;
  const { message, verdict } = turn;
  const { text, places, routes, times, direction, foreignWords } = message.outline;
  const reply = last.clarification && answerClarification(turn, last);
  if (reply) return reply;
  if (verdict.intent === "watch" || foreignWords > 2) return undefined;

  const hasWishes = Object.keys(message.wishes).length > 0;
  const isAboutTravel = !verdict.isStated || ["trip_planning", "departures"].includes(verdict.intent);
  if (isAboutTravel && !places.length && FOLLOW_UPS.back.in(text)) {
    const outward = last.intent === "departures" && (last.direction || !trip) ? last : trip;
    if (outward) return amend(turn, reversed(outward));
  }
  if (
    isAboutTravel &&
    !places.length &&
    FOLLOW_UPS.later.in(text) &&
    (last.intent === "departures" || last.destination)
  ) {
    const intent = last.intent === "departures" ? last.intent : "trip_planning";
    return { ...amend(turn, { ...last, intent }), skip: (last.skip ?? 0) + 1 };
  }
  const isWishOnly =
    hasWishes && !places.length && !/ \^ (is|which|what|any|why) (?!about|if|there (way|route))/.test(text);
  if (isWishOnly && trip && !["fares", "wait_or_go"].includes(verdict.intent)) {
    return amend(turn, { ...trip, intent: isTrip(trip.intent) ? trip.intent : "trip_planning" });
  }

  const namesSomething =
    places.length + routes.length + times.length > 0 || direction || / (bus|subway|rail|ferry) /.test(text);
  const isOpened = FOLLOW_UPS.opening.in(text);
  if (verdict.isStated) {
    const asksWhich = !places.length && isTrip(last.intent) && (WHICH.last.in(text) || WHICH.first.in(text));
    const repeats =
      verdict.intent === last.intent ||
      (verdict.intent === "trip_planning" && last.intent === "wait_or_go" && !/ how /.test(text));
    const isPartial = places.length < 2 && (isOpened || (isTrip(last.intent) && !places.length) || invitesTrip(last));
    return asksWhich || (repeats && isPartial) ? amend(turn, last) : undefined;
  }
  if (
    !namesSomething ||
    (!isOpened && foreignWords > 0 && !places.length) ||
    (verdict.intent === "other" && foreignWords > 0)
  )
    return undefined;
  if (places.length > 1 && !invitesTrip(last) && !(isOpened && last.destination)) return undefined;
  const wantsTrip = verdict.intent === "trip_planning" && !last.destination && !invitesTrip(last) && !isOpened;
  const changesSubject =
    !isOpened && routes.length > 0 && (isTrip(last.intent) || places.length > 0) && !invitesTrip(last);
  return wantsTrip || changesSubject ? undefined : amend(turn, last);
}

/** A decision with no trip ends by asking where the rider is going. */
const invitesTrip = ({ intent, destination }: Understanding) => intent === "wait_or_go" && !destination;

function answerClarification(turn: Turn, asked: Understanding): Understanding | undefined {
  const { timetable, message, verdict } = turn;
  const { about } = asked.clarification ?? {};
  const { places, routes, times, tokens, foreignWords } = message.outline;
  if (!asked.clarification || !about) return undefined;
  const isNewQuestion =
    verdict.isStated && verdict.intent !== asked.intent && !(isTrip(asked.intent) && isTrip(verdict.intent));
  if (about === "route" || about === "time") {
    return !isNewQuestion && (about === "route" ? routes : times).length ? amend(turn, asked) : undefined;
  }
  const choice = pickChoice(timetable, asked.clarification, turn.text, message.outline);
  if (choice) return merge(asked, { route_ids: [], unsettled: { [about]: choice.id } });
  if (isNewQuestion || places.length > 1) return undefined;
  const [mention] = places;
  if (!mention) {
    const mayBeName =
      verdict.intent === "other" && foreignWords > 0 && tokens.length <= 4 && asked.clarification.reason === "missing";
    return mayBeName
      ? merge(asked, { route_ids: [], unsettled: { [about]: turn.text.trim().slice(0, 80) } })
      : undefined;
  }
  const isOtherEnd =
    mention === (about === "origin" ? message.roles.destination : message.roles.origin) && about !== "stop";
  if (isOtherEnd || (verdict.intent === "other" && foreignWords > 1)) return undefined;
  const unplaced = { ...message, roles: { plain: [] } };
  const slots = readSlots(timetable, unplaced, asked.intent, turn.now);
  setPlace(slots, about, mention);
  return merge(asked, slots);
}

function amend({ timetable, message, now }: Turn, earlier: Understanding): Understanding {
  const earlierTime = earlier.depart_at ?? earlier.arrive_by;
  const { roles } = message;
  const [lone] = roles.plain;
  const isLone = lone && roles.plain.length === 1 && !roles.origin && !roles.destination;
  // "What about Davis?" after a trip is another place to go.
  const recast =
    isLone && (earlier.destination || invitesTrip(earlier))
      ? { ...message, roles: { destination: lone, plain: [] } }
      : message;
  const intent: Intent =
    earlier.destination && !isTrip(earlier.intent) && message.outline.places.length ? "trip_planning" : earlier.intent;
  const slots = readSlots(timetable, recast, intent, now, earlierTime ? Date.parse(earlierTime) : undefined);
  if (message.outline.times.some(({ time }) => time.type === "now")) return merge(withoutTimes(earlier), slots);
  const keepsDeadline =
    earlier.arrive_by &&
    slots.depart_at &&
    message.outline.times.every(({ time }) => time.type !== "clock" && time.type !== "duration");
  const { depart_at, ...untimed } = slots;
  return merge(earlier, keepsDeadline ? { ...untimed, arrive_by: depart_at } : slots);
}

function withoutTimes({ depart_at: _leave, arrive_by: _arrive, which: _which, ...rest }: Understanding): Understanding {
  return rest;
}

function merge(earlier: Understanding, changes: Slots): Understanding {
  const { clarification: _asked, skip: _skip, advice: _advice, ...kept } = earlier;
  const movesClock = changes.arrive_by || changes.which || (changes.depart_at && !earlier.which);
  const base: Understanding = movesClock ? withoutTimes(kept) : kept;
  const unsettled = { ...base.unsettled, ...changes.unsettled };
  for (const role of placeRoleSchema.options) {
    if (changes[role]) delete unsettled[role];
    else if (changes.unsettled?.[role]) delete base[role];
  }
  if (changes.route_ids.length || changes.mode) {
    delete base.mode;
    if (base.route_ids.length) delete base.direction;
  }
  const avoided = [...new Set([...(base.avoid_route_ids ?? []), ...(changes.avoid_route_ids ?? [])])];
  const routeIds =
    changes.route_ids.length || changes.mode ? changes.route_ids : base.route_ids.filter((id) => !avoided.includes(id));
  const stillAvoided = avoided.filter((id) => !routeIds.includes(id));
  return {
    ...base,
    ...changes,
    topic: base.topic ?? changes.topic,
    route_ids: routeIds,
    avoid_route_ids: stillAvoided.length ? stillAvoided : undefined,
    unsettled,
    confidence: 0.85,
    source: "parser",
    follow_up: true,
  };
}

function reversed(earlier: Understanding): Understanding {
  if (earlier.intent !== "departures") {
    return {
      ...withoutTimes(earlier),
      intent: "trip_planning",
      origin: earlier.destination,
      destination: earlier.origin,
    };
  }
  // With no opposite to name, both directions are shown.
  const side = OPPOSITES.indexOf(earlier.direction ?? "");
  return { ...earlier, direction: side < 0 ? undefined : OPPOSITES[side ^ 1] };
}

/** A new question takes what it leaves out from the earlier ones: "how much is it?", "watch this trip". */
export function borrowFromContext(question: Understanding, text: string, { last, trip }: Context): Understanding {
  if (!last) return question;
  const has = (role: PlaceRole) => question[role] !== undefined || question.unsettled?.[role] !== undefined;
  const namesPlace = placeRoleSchema.options.some(has);
  const isBare = !namesPlace && !question.route_ids.length && !question.mode;
  const refersBack = FOLLOW_UPS.reference.in(text) || FOLLOW_UPS.opening.in(text);
  const taking = (parts: Partial<Understanding>): Understanding =>
    Object.values(parts).some((part) => (Array.isArray(part) ? part.length : part))
      ? { ...question, ...parts, follow_up: true }
      : question;
  const { intent } = question;

  if (intent === "watch" || intent === "wait_or_go") {
    const subject = last.destination || / (trip|journey|commute) /.test(text) ? trip : undefined;
    if (namesPlace || (intent === "watch" && !isBare))
      return has("destination") && !has("origin") ? taking({ origin: last.origin ?? last.stop }) : question;
    if (!subject)
      return isBare
        ? taking({ route_ids: last.route_ids, stop: intent === "watch" ? last.stop : undefined })
        : question;
    const {
      topic: _topic,
      skip: _skip,
      ...journey
    } = question.arrive_by || question.depart_at ? withoutTimes(subject) : subject;
    return { ...journey, ...question, route_ids: isBare ? subject.route_ids : question.route_ids, follow_up: true };
  }
  if (intent === "trip_planning") {
    const there = last.destination ?? last.stop;
    const origin = FOLLOW_UPS.fromThere.in(text)
      ? there
      : (last.origin ?? (last.intent === "departures" ? last.stop : undefined));
    const destination =
      FOLLOW_UPS.fromThere.in(text) || !(/ there /.test(text) || last.destination) ? undefined : there;
    const ends = { ...(!has("destination") && { destination }), ...(!has("origin") && { origin }) };
    const isLoop = (ends.origin ?? question.origin)?.id === (ends.destination ?? question.destination)?.id;
    return isLoop ? question : taking({ ...ends, ...(last.wheelchair && { wheelchair: true }) });
  }
  if (intent === "fares")
    return isBare && !question.zone && !/ pass(es)? /.test(text)
      ? taking({ origin: last.origin, destination: last.destination, route_ids: last.route_ids })
      : question;
  if (intent === "departures" && !namesPlace) {
    return taking({
      stop: last.stop ?? last.origin,
      ...(isBare && { route_ids: last.route_ids, direction: question.direction ?? last.direction }),
    });
  }
  if (!isBare || ["greeting", "help", "other"].includes(intent)) return question;
  const needsSubject = ["vehicles", "crowding", "performance"].includes(intent);
  if (!refersBack && !needsSubject) return question;
  const place = intent === "crowding" ? (last.stop ?? last.origin) : (last.stop ?? last.destination);
  return taking({
    route_ids: last.route_ids,
    stop: ["vehicles", "delay_history"].includes(intent) ? undefined : place,
  });
}
