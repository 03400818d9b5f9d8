import type { Job } from "./job.ts";

export const archiveJobs: Job[] = [];
