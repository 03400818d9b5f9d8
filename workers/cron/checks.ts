import { runDueChecks } from "../../shared/checks/schedule.ts";
import { pruneHistory } from "../../shared/checks/store.ts";
import type { Job } from "./job.ts";

export const checkJobs: Job[] = [
  { name: "checks.run", schedule: "minutely", run: runDueChecks },
  { name: "checks.prune", schedule: "hourly", run: ({ db, clock }) => pruneHistory(db, clock.now()) },
];
