import type { Job } from "./job.ts";

export const conversationJobs: Job[] = [];
