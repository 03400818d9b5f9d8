import { sameSlot } from "../slots.ts";
import { type Guard, readGuard, SERVING } from "./conditions.ts";
import type { SlotChoice, Vocabulary } from "./intent.ts";
import { anyOf, type Scanner } from "./scanner.ts";

export type Phrase =
  | { kind: "model"; model?: string }
  | { kind: "validate"; model?: string; only: boolean }
  | { kind: "deploy"; model?: string; choice: SlotChoice }
  | { kind: "guard"; guard: Guard }
  | { kind: "rollback" | "hold" | "otherwise" | "stop" | "filler" };

const NOUN = "(?:(?:trained|delay|forecast|forecasting|prediction|candidate) )*(?:model|candidate|one|version)";
const VALIDATE = "(?:re-?)?validate|check|evaluate|test|verify|(?:run (?:the |a )?)?validation(?: on| for| of)?";
const DEPLOY = "deploy|release|promote|ship|publish|roll (?:it )?out";
const ROLLBACK = `roll[ -]?back|revert|switch back|go back(?= to)|undo(?= the)|roll (?:it|the ${NOUN}) back`;
const ON_HISTORY = "on (?:the )?(?:latest |(?:most )?recent |current )?(?:incident )?(?:history|data|incidents)";
const PLACE = "(?:slot|region)";
const IDLE_SLOT = `(?:the |an? )?(?:alternate|alternative|other|idle|standby|inactive)(?: ${PLACE}| one)?`;

const PLAIN_PHRASES = [
  ["hold", `(?:(?:do not|never) (?:${DEPLOY})|without (?:deploying|releasing)|no deploy(?:ment)?)(?: it| anything)?`],
  ["hold", `(?:keep|leave) (?:${SERVING}(?: serving| alone| as it is)?|(?:it|things) alone)`],
  ["hold", "do (?:nothing|not(?=[.;]|$))|stop|abort|reject(?: it)?|(?:as a )?dry[ -]run|only(?= ?[.;,:]|$)"],
  ["otherwise", "otherwise|or else|else|if not(?=,| (?:roll|do|stop|keep|reject))"],
  ["stop", "[.;!?]"],
  ["filler", "[,:()–—-]|and|then|but|please|now|first|next|also|finally|after that|thanks|thank you|(?:can|could) you"],
  ["filler", "(?:report|show(?: me)?|tell me) (?:the|its) (?:results?|metrics|scores?|outcome)"],
] as const;

/** The phrase that comes next, if it is one that is known. */
export function readPhrase(scanner: Scanner, { metrics, slots }: Vocabulary): Phrase | undefined {
  const readers: (() => Phrase | undefined)[] = [
    () => readSlotRule(scanner, slots),
    () => readDeploy(scanner, slots),
    () => readRollback(scanner),
    () => readModelStep(scanner),
    () => {
      const opening = scanner.take("(?:only )?(?:if|when)|provided(?: that)?|as long as|whether|that|(unless)");
      const guard = opening && readGuard(scanner, metrics);
      return guard && { kind: "guard", guard: { ...guard, negated: guard.negated !== Boolean(opening[1]) } };
    },
    () => {
      const plain = PLAIN_PHRASES.find(([, pattern]) => scanner.take(pattern));
      return plain && { kind: plain[0] };
    },
  ];
  for (const reader of readers) {
    const phrase = scanner.attempt(reader);
    if (phrase) return phrase;
  }
  return undefined;
}

function readModelStep(scanner: Scanner): Phrase | undefined {
  if (scanner.take("(?:re-?)?train")) {
    scanner.take(`(?:a |the )?(?:new |fresh )?${NOUN}|it`);
    scanner.take(ON_HISTORY);
    return { kind: "model", model: "new" };
  }
  if (scanner.take("fetch|get|load|retrieve|take|pull|grab")) return { kind: "model", model: readModel(scanner) };
  const verb = scanner.take(`(?:(only) |just )?(?:${VALIDATE})([ -]only(?! if))?:?`);
  if (!verb) return undefined;
  const model = readModel(scanner);
  scanner.take(ON_HISTORY);
  scanner.take(`against (?:the baseline|${SERVING})`);
  return { kind: "validate", model, only: Boolean(verb[1] ?? verb[2]) };
}

/** Undefined for "it" and "the model", which mean whichever the instruction is about. */
function readModel(scanner: Scanner): string | undefined {
  const id = scanner.take(`(?:(?:the )?${NOUN} )?(["'\`]?)(delay-\\d[\\w-]*)\\1`)?.[2];
  if (id) return id.toLowerCase();
  if (scanner.take(`(?:the |our )?(?:latest|newest|most recent|last)(?: ${NOUN})?`)) return "latest";
  if (scanner.take(SERVING)) return "serving";
  scanner.take(`it|(?:the |this |that )(?:new )?${NOUN}|${NOUN}`);
  return undefined;
}

function readRollback(scanner: Scanner): Phrase | undefined {
  if (!scanner.take(ROLLBACK)) return undefined;
  scanner.take(`the (?:last |latest )?(?:release|deploy|deployment)|${SERVING}|the ${NOUN}`);
  scanner.take(`to the (?:previous|prior|earlier|old|other) (?:${NOUN}|slot|release|deployment)`);
  return { kind: "rollback" };
}

/** "Deploy it to green", and "deploy it to green if production is in blue, otherwise to blue". */
function readDeploy(scanner: Scanner, slots: string[]): Phrase | undefined {
  if (!scanner.take(DEPLOY)) return undefined;
  const model = readModel(scanner);
  if (scanner.take(`(?:to|in|into|on) (?:${IDLE_SLOT}|production)`)) scanner.take("[:,(](?= ?to )");
  const slot = readTarget(scanner, slots) ?? null;
  const if_serving = (slot && scanner.attempt(() => readProductionTest(scanner, slots))) ?? null;
  const otherwise = if_serving && readOtherwise(scanner, slots);
  return { kind: "deploy", model, choice: { slot, if_serving, otherwise } };
}

/** "If production is in blue, deploy to green, otherwise to blue". */
function readSlotRule(scanner: Scanner, slots: string[]): Phrase | undefined {
  const if_serving = readProductionTest(scanner, slots);
  if (!if_serving || !scanner.take(`(?:, )?(?:then )?(?:${DEPLOY})`)) return undefined;
  const model = readModel(scanner);
  const slot = readTarget(scanner, slots);
  if (!slot) return undefined;
  return { kind: "deploy", model, choice: { slot, if_serving, otherwise: readOtherwise(scanner, slots) } };
}

function readProductionTest(scanner: Scanner, slots: string[]): string | undefined {
  const subject = `(?:(?:the )?(?:current )?(?:production|prod|serving)(?: model| ${PLACE})?|${SERVING})`;
  const test = `(?:if |when )?${subject} is(?: currently| now)?(?: running| serving| deployed)?(?: in| on| at)?`;
  return scanner.take(test) && readSlot(scanner, slots);
}

function readOtherwise(scanner: Scanner, slots: string[]): string | null {
  const readAlternative = () => {
    if (!scanner.take("(?:[,;.] )?(?:and )?(?:otherwise|else|if not),?")) return undefined;
    scanner.take(`(?:${DEPLOY})(?: it)?`);
    return readTarget(scanner, slots) ?? readSlot(scanner, slots);
  };
  return scanner.attempt(readAlternative) ?? null;
}

function readTarget(scanner: Scanner, slots: string[]): string | undefined {
  return scanner.attempt(() => scanner.take("to|in|into|on") && readSlot(scanner, slots));
}

function readSlot(scanner: Scanner, slots: string[]): string | undefined {
  const name = scanner.take(`(?:the )?(?:${PLACE} )?(["'\`]?)(${anyOf(slots)})\\1(?: ${PLACE})?`)?.[2];
  return slots.find((slot) => name && sameSlot(slot, name));
}
