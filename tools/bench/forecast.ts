import { join } from "node:path";
import { measureForecasts, readAlerts, toIncident } from "./forecast/accuracy.ts";
import { measureDrift } from "./forecast/drift.ts";
import { scratchProduct } from "./forecast/product.ts";

const folder = process.env.TREMONT_REAL_DATA;
const file = process.argv[2] ?? (folder && join(folder, "incidents/massdot-subway-alerts-2021-2022.csv"));
const testYear = Number(process.argv[3] ?? 2022);

if (file) {
  await using product = await scratchProduct();
  const { cases, ...scores } = await measureForecasts(product.operator, file, testYear);
  console.log(`Trained on the years before ${testYear}, and tested on ${cases} forecasts of ${testYear}.`);
  const rows = Object.entries(scores).map(([name, score]) => [
    name,
    {
      "MAE (min)": score.mae.toFixed(2),
      "of baseline": score.ofBaseline.toFixed(3),
      "from 45 min": score.ofBaselineLate.toFixed(3),
      "p10 to p90": score.coverage.toFixed(3),
      pinball: score.pinball.toFixed(2),
      bias: score.bias.toFixed(3),
    },
  ]);
  const target = { "of baseline": "<= 0.95", "from 45 min": "<= 0.80", "p10 to p90": "0.75 to 0.90" };
  console.table({ ...Object.fromEntries(rows), target });
  console.log("Bias, period by period:");
  console.table(measureDrift((await readAlerts(file)).flatMap(toIncident)));
} else {
  console.log(
    "Forecast accuracy needs recorded alerts: set TREMONT_REAL_DATA, or give a MassDOT file and a test year.",
  );
}
