import type { Job } from "./job.ts";

export const checkJobs: Job[] = [];
