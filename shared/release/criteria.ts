import { z } from "zod";

const COMPARISONS = {
  "<": { words: "below", holds: (a: number, b: number) => a < b },
  "<=": { words: "at most", holds: (a: number, b: number) => a <= b },
  ">": { words: "above", holds: (a: number, b: number) => a > b },
  ">=": { words: "at least", holds: (a: number, b: number) => a >= b },
};

export const criterionSchema = z.object({
  metric: z.string().max(80),
  op: z.enum(["<", "<=", ">", ">="]),
  value: z
    .union([z.number(), z.enum(["serving", "baseline"])])
    .describe("A threshold, or whose figure to compare with"),
});

/** What a validation tool declares of a metric, so that instructions can name it. */
export const metricSchema = z.object({
  name: z.string(),
  words: z.array(z.string()).describe("What operators call it. The first is used in reports"),
  better: z.enum(["lower", "higher"]).optional(),
  magnitude: z.string().optional().describe("For a signed metric, its absolute twin, which an upper limit refers to"),
  share: z.boolean().optional().describe("It lies within -1 and 1, so that a percentage can be given for it"),
});

export const judgementSchema = criterionSchema.extend({
  actual: z.number().nullable(),
  limit: z.number().nullable(),
  met: z.boolean(),
});

export type Criterion = z.infer<typeof criterionSchema>;
export type Metric = z.infer<typeof metricSchema>;
export type Judgement = z.infer<typeof judgementSchema>;

type Figures = Record<string, number>;

export interface Measurements {
  metrics: Figures;
  serving?: Figures;
  baseline?: Figures;
}

/** A figure that is missing fails its criterion. */
export function judge(criterion: Criterion, measured: Measurements): Judgement {
  const { metric, op, value } = criterion;
  const actual = measured.metrics[metric] ?? null;
  const limit = typeof value === "number" ? value : (measured[value]?.[metric] ?? null);
  return {
    ...criterion,
    actual,
    limit,
    met: actual !== null && limit !== null && COMPARISONS[op].holds(actual, limit),
  };
}

/** "absolute bias at most 0.04" */
export function criterionInWords({ metric, op, value }: Criterion, metrics: Metric[]): string {
  const name = metrics.find((each) => each.name === metric)?.words[0] ?? metric;
  const limit = { serving: "the serving model's", baseline: "the baseline's" }[value] ?? value;
  return `${name} ${COMPARISONS[op].words} ${limit}`;
}

/** "absolute bias at most 0.04: no, it is 0.12" */
export function judgementInWords(judgement: Judgement, metrics: Metric[]): string {
  const { value, limit, actual, met } = judgement;
  const reference = typeof value === "number" ? "" : ` ${limit ?? "(not measured)"}`;
  return `${criterionInWords(judgement, metrics)}${reference}: ${met ? "yes" : "no"}, it is ${actual ?? "not measured"}`;
}
