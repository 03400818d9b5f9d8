import type { Job } from "./job.ts";

export const registryJobs: Job[] = [];
