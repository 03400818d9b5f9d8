import { sameSlot } from "../slots.ts";
import { type Guard, readGuard } from "./conditions.ts";
import type { SlotChoice, Vocabulary } from "./intent.ts";
import { anyOf, type Scanner } from "./scanner.ts";
import { SERVING } from "./terms.ts";

export type Phrase =
  | { kind: "model"; model?: string }
  | { kind: "validate"; model?: string; only: boolean }
  | { kind: "deploy"; model?: string; choice: SlotChoice }
  | { kind: "guard"; guard: Guard }
  | { kind: "rollback"; to?: string }
  | { kind: "hold" | "force" | "if so" | "otherwise" | "stop" | "filler" };

const NOUN = "(?:(?:trained|delay|forecast|forecasting|prediction|candidate) )*(?:model|candidate|one|version)";
const VALIDATE =
  "(?:re-?)?validat(?:e|ing)|check|evaluate|test|verify|score|assess|make sure|ensure|confirm|" +
  "(?:(?:run|do) (?:the |a )?)?validation(?: on| for| of)?|run (?:it|the model) through (?:the )?validation(?: module)?";
const DEPLOY =
  "(?:re-?)?deploy|(?<=before |after )deploying|release|promote|ship|publish|push|activate|roll (?:it )?out|go live(?: with)?";
const ROLLBACK = `(?:do a )?roll[ -]?back|revert|switch back|go back(?= to)|undo(?= the| last)|roll (?:it|the ${NOUN}) back`;
const ON_HISTORY =
  "(?:on|with|from|using) (?:all )?(?:the )?(?:latest |new |(?:most )?recent |current )?(?:incident )?(?:history|data|incidents)";
const PLACE = "(?:slot|region)";
const IDLE_SLOT = `(?:the |an? )?(?:alternate|alternative|other|idle|standby|inactive|unused|spare)(?: ${PLACE}| one)?`;
const MODEL_ID = "([\"'`]?)(delay-\\d[\\w-]*)\\1";
const CONDITION =
  "(?:only )?(?:if|when|once)|(?:provided|providing|assuming|on condition)(?: that)?|(?:as|so) long as|whether|that|with|(unless)";

const PLAIN_PHRASES = [
  ["force", "(?:by |with )?force|(?:without|skip(?:ping)?) (?:the )?validati(?:on|ng)"],
  [
    "hold",
    `(?:(?:do not|never) (?:${DEPLOY})|without (?:deploying|releasing)|no deploy(?:ment)?)(?: it| anything)?(?: yet)?`,
  ],
  [
    "hold",
    `(?:keep|leave) (?:${SERVING}(?: serving| alone| as it is| in place)?|(?:it|things) (?:alone|as (?:it is|they are)))`,
  ],
  ["hold", "do (?:nothing|not(?=[.;]|$))|stop|abort|reject(?: it)?|(?:as a )?dry[ -]run|only(?= ?[.;,:]|$)"],
  ["hold", "(?:report|say|tell me|explain) why(?: not)?"],
  ["if so", "if (?:so|yes|it (?:is|does)(?=,))"],
  ["otherwise", "otherwise|or else|else|if (?:not|it (?:is|does) not)(?=,| (?:roll|do|stop|keep|reject))"],
  ["stop", "[.;!?]"],
  [
    "filler",
    "[-=]>|[,:()&→–—-]|and|then|but|please|now|first|next|also|finally|after(?: that| (?=validating))|before(?= deploying)",
  ],
  [
    "filler",
    `hi|hello|thanks|thank you|for me|(?:can|could|would) you|let's|go ahead|i(?:'d| would)? (?:like|want|need)(?: you)? to`,
  ],
  ["filler", `only(?= (?:${DEPLOY}))`],
  [
    "filler",
    "(?:report|show(?: me)?|tell me|give me) (?:the|its) (?:results?|metrics|scores?|outcome|numbers|bias|error|mae|coverage)",
  ],
] as const;

/** The phrase that comes next, if it is one that is known. */
export function readPhrase(scanner: Scanner, vocabulary: Vocabulary): Phrase | undefined {
  const { slots } = vocabulary;
  return scanner.first<Phrase>([
    () => readSlotRule(scanner, slots),
    () => readDeploy(scanner, slots),
    () => readRollback(scanner, slots),
    () => readModelStep(scanner),
    () => readCondition(scanner, vocabulary),
    () => {
      const plain = PLAIN_PHRASES.find(([, pattern]) => scanner.take(pattern));
      return plain && { kind: plain[0] };
    },
  ]);
}

function readCondition(scanner: Scanner, vocabulary: Vocabulary): Phrase | undefined {
  // "Make sure" and "check" need no "that".
  const opening = scanner.take(`${CONDITION}|(?<=(?:make sure|ensure|check|confirm|verify) )`);
  const guard = opening && readGuard(scanner, vocabulary);
  return guard && { kind: "guard", guard: { ...guard, negated: guard.negated !== Boolean(opening[1]) } };
}

function readModelStep(scanner: Scanner): Phrase | undefined {
  if (scanner.take("(?:re-?)?train")) {
    scanner.take(`(?:a |the |another )?(?:new |fresh )?${NOUN}|it`);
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
  const id = scanner.take(`(?:(?:the )?${NOUN} )?${MODEL_ID}`)?.[2];
  if (id) return id.toLowerCase();
  if (scanner.take(`(?:the |our )?(?:latest|newest|most recent|last)(?: ${NOUN})?`)) return "latest";
  if (scanner.take(SERVING)) return "serving";
  scanner.take(`it(?! (?:is|has|beats|passes))|(?:the |this |that )(?:new )?${NOUN}|${NOUN}`);
  return undefined;
}

function readRollback(scanner: Scanner, slots: string[]): Phrase | undefined {
  const restores = scanner.take("restore");
  if (!restores) {
    if (!scanner.take(ROLLBACK)) return undefined;
    scanner.take(`(?:the )?(?:last |latest )?(?:release|deploy|deployment)|${SERVING}|the ${NOUN}|it`);
    if (!scanner.take("to")) return { kind: "rollback" };
  }
  const previous = `(?:the )?(?:previous|prior|earlier|old|other|last)(?: ${NOUN}| slot| release| deployment)?`;
  if (scanner.take(previous)) return { kind: "rollback" };
  const to = scanner.take("(?:the )?published(?: table| model)?")
    ? "published"
    : (readSlot(scanner, slots) ?? scanner.take(`(?:model )?${MODEL_ID}`)?.[2]?.toLowerCase());
  return to ? { kind: "rollback", to } : undefined;
}

/** "Deploy it to green", and "deploy it to green if production is in blue, otherwise to blue". */
function readDeploy(scanner: Scanner, slots: string[]): Phrase | undefined {
  const verb = scanner.take(`${DEPLOY}|(put|make)`);
  if (!verb) return undefined;
  const model = readModel(scanner);
  if (!scanner.take("live") && verb[1] && !scanner.take("(?=in(?:to)? )")) return undefined;
  if (scanner.take(`(?:to|in|into|on) (?:${IDLE_SLOT}|production|prod)`)) scanner.take("[:,(](?= ?to )");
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
  return scanner.first([
    () => scanner.take(test) && readSlot(scanner, slots),
    () => {
      const slot = scanner.take("if|when") && readSlot(scanner, slots);
      return slot && scanner.take(`is (?:currently )?(?:serving|live|active|(?:in )?production)`) && slot;
    },
  ]);
}

function readOtherwise(scanner: Scanner, slots: string[]): string | null {
  const readAlternative = () => {
    if (!scanner.take("(?:[,;.] )?(?:and )?(?:otherwise|else|if not),?")) return undefined;
    scanner.take(`(?:${DEPLOY})(?: it| (?:the|this) ${NOUN})?`);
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
