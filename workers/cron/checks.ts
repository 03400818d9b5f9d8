import { runRound } from "../../shared/checks/round.ts";
import { pruneHistory } from "../../shared/checks/store.ts";
import type { Job } from "./job.ts";

export const checkJobs: Job[] = [
  { name: "checks.run", schedule: "minutely", run: (services) => runRound(services, "due") },
  { name: "checks.prune", schedule: "hourly", run: ({ db, clock }) => pruneHistory(db, clock.now()) },
];
