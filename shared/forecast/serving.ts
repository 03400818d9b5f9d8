import type { Services } from "../runtime/services.ts";
import type { DelayModel } from "./model.ts";
import { publishedModel } from "./published.ts";

export type ModelServices = Pick<Services, "db" | "bucket" | "cache" | "log">;

/** The model that answers riders. It never throws. */
export async function servingModel(_services: ModelServices): Promise<DelayModel> {
  return publishedModel;
}
