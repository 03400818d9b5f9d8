import type { Job } from "./job.ts";

export const forecastJobs: Job[] = [];
