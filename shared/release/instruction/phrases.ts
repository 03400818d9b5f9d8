import { sameSlot } from "../slots.ts";
import { type Guard, readGuard, SERVING } from "./conditions.ts";
import type { SlotChoice, Vocabulary } from "./intent.ts";
import { anyOf, type Scanner } from "./scanner.ts";

export type Phrase =
  | { kind: "model" | "validate"; model?: string }
  | { kind: "deploy"; model?: string; choice: SlotChoice }
  | { kind: "guard"; guard: Guard }
  | { kind: "rollback" | "hold" | "otherwise" | "stop" | "filler" };

const NOUN = "(?:(?:trained|delay|forecast|forecasting|prediction|candidate) )*(?:model|candidate|one|version)";
const DEPLOY = "deploy|release|promote|ship|publish|roll (?:it )?out";
const PLACE = "(?:slot|region)";
const ALTERNATE: SlotChoice = { slot: null, if_serving: null, otherwise: null };

const PLAIN_PHRASES = [
  ["hold", `(?:(?:do not|never) (?:${DEPLOY})|without (?:deploying|releasing)|no deploy(?:ment)?)(?: it| anything)?`],
  [
    "hold",
    `do (?:nothing|not(?=[.;]|$))|stop|abort|reject(?: it)?|keep ${SERVING}(?: serving)?|leave (?:it|things) alone`,
  ],
  ["hold", "(?:as a )?dry[ -]run|only(?= ?[.;,:]|$)"],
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
    ...PLAIN_PHRASES.map(
      ([kind, pattern]) =>
        () =>
          scanner.take(pattern) && { kind },
    ),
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
    scanner.take("on (?:the )?(?:latest |recent |current )?(?:incident )?(?:history|data|incidents)");
    return { kind: "model", model: "new" };
  }
  if (scanner.take("fetch|get|load|retrieve|take|pull|grab")) return { kind: "model", model: readModel(scanner) };
  if (
    scanner.take(
      "(?:only |just )?(?:validate|check|evaluate|test|verify|run (?:the )?validation(?: on| for)?)(?: only)?",
    )
  ) {
    return { kind: "validate", model: readModel(scanner) };
  }
  return undefined;
}

/** Undefined for "it" and "the model", which mean whichever the instruction is about. */
function readModel(scanner: Scanner): string | undefined {
  const id = scanner.take(`(?:(?:the )?${NOUN} )?(["'\`]?)(delay-\\d[\\w-]*)\\1`)?.[2];
  if (id) return id.toLowerCase();
  if (scanner.take(`(?:the |our )?(?:latest|newest|most recent|last)(?: ${NOUN})?`)) return "latest";
  if (scanner.take(`${SERVING}(?: ${NOUN})?`)) return "serving";
  scanner.take(`it|(?:the |this |that )(?:new )?${NOUN}|${NOUN}`);
  return undefined;
}

function readRollback(scanner: Scanner): Phrase | undefined {
  if (!scanner.take(`roll[ -]?back|revert|switch back|go back(?= to)|undo(?= the)|roll (?:it|the ${NOUN}) back`))
    return undefined;
  scanner.take(`the (?:last |latest )?(?:release|deploy|deployment)|production|the ${NOUN}|${SERVING}(?: ${NOUN})?`);
  scanner.take(`to the (?:previous|prior|earlier|old|other) (?:${NOUN}|slot|release|deployment)`);
  return { kind: "rollback" };
}

/** "Deploy it to green", and "deploy it to green if production is in blue, otherwise to blue". */
function readDeploy(scanner: Scanner, slots: string[]): Phrase | undefined {
  if (!scanner.take(DEPLOY)) return undefined;
  const model = readModel(scanner);
  if (
    scanner.take(
      `(?:to|in|into|on) (?:production|(?:the )?(?:alternate|alternative|other|idle|standby|inactive)(?: ${PLACE}| one)?)`,
    )
  ) {
    return { kind: "deploy", model, choice: ALTERNATE };
  }
  const slot = readTarget(scanner, slots) ?? null;
  const if_serving = (slot && scanner.attempt(() => readProductionTest(scanner, slots))) ?? null;
  return {
    kind: "deploy",
    model,
    choice: { slot, if_serving, otherwise: if_serving && readOtherwise(scanner, slots) },
  };
}

/** "If production is in blue, deploy to green, otherwise to blue". */
function readSlotRule(scanner: Scanner, slots: string[]): Phrase | undefined {
  const if_serving = readProductionTest(scanner, slots);
  if (!if_serving || !scanner.take(`(?:, )?(?:then )?(?:${DEPLOY})`)) return undefined;
  const model = readModel(scanner);
  const slot = readTarget(scanner, slots);
  return slot
    ? { kind: "deploy", model, choice: { slot, if_serving, otherwise: readOtherwise(scanner, slots) } }
    : undefined;
}

function readProductionTest(scanner: Scanner, slots: string[]): string | undefined {
  const subject = `(?:(?:the )?(?:current )?(?:production|prod|serving)(?: model| ${PLACE})?|${SERVING})`;
  if (!scanner.take(`if ${subject} is(?: currently| now)?(?: running| serving| deployed)?(?: in| on| at)?`))
    return undefined;
  return readSlot(scanner, slots);
}

function readOtherwise(scanner: Scanner, slots: string[]): string | null {
  const lead = `(?:[,;.] )?(?:and )?(?:otherwise|else|if not),?(?: (?:${DEPLOY})(?: it)?)?`;
  return scanner.attempt(() => scanner.take(lead) && (readTarget(scanner, slots) ?? readSlot(scanner, slots))) ?? null;
}

function readTarget(scanner: Scanner, slots: string[]): string | undefined {
  return scanner.attempt(() => scanner.take("to|in|into|on") && readSlot(scanner, slots));
}

function readSlot(scanner: Scanner, slots: string[]): string | undefined {
  const name = scanner.take(`(?:the )?(?:${PLACE} )?(["'\`]?)(${anyOf(slots)})\\1(?: ${PLACE})?`)?.[2];
  return slots.find((slot) => name && sameSlot(slot, name));
}
