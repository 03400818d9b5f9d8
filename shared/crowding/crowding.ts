import { z } from "zod";

export const crowdingSchema = z
  .enum(["empty", "not_crowded", "some_crowding", "crowded", "full", "no_data"])
  .describe("no_data means that the vehicle does not report, not that it is empty");

export type Crowding = z.infer<typeof crowdingSchema>;
