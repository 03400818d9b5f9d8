import { servingModel } from "../../shared/forecast/serving.ts";
import { noteForecasts } from "../../shared/forecast/track-record.ts";
import { recordAlerts } from "../../shared/incidents/record.ts";
import type { Job } from "./job.ts";

export const forecastJobs: Job[] = [
  {
    name: "record-incidents",
    schedule: "minutely",
    async run(services) {
      const poll = await services.mbta.alerts();
      if (!poll.ok || poll.stale) return;
      await recordAlerts(services, poll.data);
      await noteForecasts(services, await servingModel(services), poll.data);
    },
  },
];
