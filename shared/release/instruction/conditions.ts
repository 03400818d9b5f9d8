import type { Criterion, Metric } from "../criteria.ts";
import { anyOf, type Scanner } from "./scanner.ts";

/** "If its bias is at most 0.04". With no criteria it is "if it passes", and negated, "if it fails". */
export interface Guard {
  criteria: Criterion[];
  negated: boolean;
  /** It speaks of the serving model's figures. */
  aboutServing?: boolean;
}

type Op = Criterion["op"];

export const OPPOSITE: Record<Op, Op> = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" };

export const SERVING =
  "(?:the (?:model|one) in production|(?:the )?(?:(?:currently )?serving|current|production|live|deployed)(?: delay)?(?: model| one)?)";
const CANDIDATE = "(?:it|the (?:new |latest )?(?:model|candidate))";
const OWNER = `(?:its|the|${CANDIDATE}'s|${CANDIDATE} has(?: an?)?|an?)(?: validation| overall)?`;
const NUMBER = "([-+]?(?:\\d+(?:\\.\\d+)?|\\.\\d+|0,\\d+)(?:e-?\\d+)?)(?: ?(%|percent|minutes|mins?))?";
const OPS: [Op, string][] = [
  ["<=", "<=|=<|≤|at most|(?:less than|lower than|below|under) or equal to|at or (?:below|under)|up to|within(?: ±)?"],
  [">=", ">=|=>|≥|at least|(?:(?:greater|more|higher) than|above|over) or equal to|at or (?:above|over)"],
  ["<", "<|below|under|(?:less|lower|smaller) than"],
  [">", ">|above|over|exceeds?|(?:greater|more|higher|larger|bigger) than"],
];
/** What it takes for one model to beat another. */
const OVERALL_METRICS = ["mae", "pinball"];

/** What follows "if" or "unless": tests joined by "and". */
export function readGuard(scanner: Scanner, metrics: Metric[]): Guard | undefined {
  const subject = `(?:${CANDIDATE}|(?:the )?validation|that)`;
  if (scanner.take(`${subject} (?:fails|does not pass|is not valid)(?: (?:the )?validation)?`)) {
    return { criteria: [], negated: true };
  }
  const aboutServing = Boolean(scanner.take(`${SERVING}'s`));
  const readTest = () =>
    scanner.take(`(?:${subject} )?(?:passes|succeeds|validates|is (?:valid|ok|good))(?: (?:the )?validation)?`)
      ? []
      : (scanner.attempt(() => readBeats(scanner)) ?? readComparison(scanner, metrics));

  const criteria = readTest();
  if (!criteria) return undefined;
  for (;;) {
    const more = scanner.attempt(() => scanner.take("(?:, )?(?:and|but)(?: if)?|,|with") && readTest());
    if (!more) return { criteria, negated: false, aboutServing };
    criteria.push(...more);
  }
}

function readBeats(scanner: Scanner): Criterion[] | undefined {
  const verb = scanner.take(
    `(?:${CANDIDATE} )?(?:beats|outperforms|improves on|is better than|(is (?:no|not) worse than))`,
  );
  const value = verb && readReference(scanner);
  return value && OVERALL_METRICS.map((metric) => ({ metric, op: verb[1] ? "<=" : "<", value }));
}

function readReference(scanner: Scanner): "serving" | "baseline" | undefined {
  if (scanner.take("(?:that of )?(?:the )?baseline(?: model)?(?:'s)?")) return "baseline";
  return scanner.take(`(?:that of )?${SERVING}(?:'s)?`) && "serving";
}

function readComparison(scanner: Scanner, metrics: Metric[]): Criterion[] | undefined {
  scanner.take(OWNER);
  // "The validation score (absolute bias) is ..."
  const bracketed = scanner.take("(?:score|metric) \\(");
  const namesOf = ({ name, words }: Metric) => [name, ...words].map((each) => each.toLowerCase());
  const name = scanner.take(`(${anyOf(metrics.flatMap(namesOf))})(?: score)?`)?.[1]?.toLowerCase();
  const metric = metrics.find((each) => name && namesOf(each).includes(name));
  if (!metric || (bracketed && !scanner.take("\\)"))) return undefined;
  scanner.take(`\\(${anyOf(namesOf(metric))}\\)`);
  scanner.take("is|stays|remains|comes in|of|does");

  if (scanner.take("between|from")) {
    const low = readNumber(scanner, metric);
    const high = scanner.take("and|to") && readNumber(scanner, metric);
    if (low === undefined || high === undefined) return undefined;
    return [
      { metric: metric.name, op: ">=", value: low },
      { metric: metric.name, op: "<=", value: high },
    ];
  }
  const limit = readLimit(scanner, metric);
  if (!limit) return undefined;
  const second = scanner.attempt(() => scanner.take("and|but") && readLimit(scanner, metric));
  const limits = second ? [limit, second] : [limit];
  // "Bias under 0.04" is not meant to let a bias of -0.3 through.
  const meansMagnitude = limits.every(({ value }) => typeof value !== "number" || value > 0);
  return limits.map((each) => ({ metric: (meansMagnitude && metric.magnitude) || metric.name, ...each }));
}

function readLimit(scanner: Scanner, metric: Metric): Omit<Criterion, "metric"> | undefined {
  const negated = scanner.take("not|no");
  const op = readOp(scanner, metric);
  const value = readNumber(scanner, metric) ?? readReference(scanner);
  const trailing = op ? undefined : scanner.take("or (?:(less|lower|below|under)|more|higher|above|over)");
  const stated = op ?? (trailing && (trailing[1] ? "<=" : ">="));
  return stated && value !== undefined ? { op: negated ? OPPOSITE[stated] : stated, value } : undefined;
}

function readOp(scanner: Scanner, { better }: Metric): Op | undefined {
  const judged = better && scanner.take("(better than|beats)|worse than");
  if (judged) return Boolean(judged[1]) === (better === "lower") ? "<" : ">";
  return OPS.find(([, pattern]) => scanner.take(pattern))?.[0];
}

function readNumber(scanner: Scanner, { share }: Metric): number | undefined {
  return scanner.attempt(() => {
    const [, digits, unit = ""] = scanner.take(NUMBER) ?? [];
    const isPercent = /^[%p]/i.test(unit);
    const value = Number(digits?.replace(",", "."));
    if (!Number.isFinite(value) || (unit && isPercent !== Boolean(share))) return undefined;
    return isPercent ? Number((value / 100).toPrecision(12)) : value;
  });
}
