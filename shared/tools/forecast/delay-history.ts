import { quantilesOf } from "../../forecast/forecast.ts";
import { publishedModel } from "../../forecast/published.ts";
import { classifyCause } from "../../incidents/causes.ts";
import { defineTool } from "../tool.ts";
import { historyInput, historyOutput } from "./schemas.ts";

export const delayHistory = defineTool({
  name: "mbta_delay_history",
  title: "How long delays last",
  description: "How long past delays lasted from start to finish, by cause and line: five quantiles and a count.",
  input: historyInput,
  output: historyOutput,
  async run(input) {
    const cause = classifyCause(input.cause);
    const { group, sampleSize, remainingAt } = publishedModel.estimate({ kind: "delay", cause }, 0);
    return {
      group,
      sample_size: sampleSize,
      duration_minutes: quantilesOf(remainingAt),
      source: "published" as const,
      from: "2020",
      to: "2023",
      broadened: Boolean(cause.detail || input.route),
      by_cause: [],
    };
  },
});
