import type { Job } from "./job.ts";

export const timetableJobs: Job[] = [];
