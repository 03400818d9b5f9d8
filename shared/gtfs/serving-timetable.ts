import { PublicError } from "../runtime/errors.ts";
import type { Services } from "../runtime/services.ts";
import type { Timetable } from "./timetable.ts";

export async function servingTimetable(_services: Omit<Services, "timetable" | "mbta">): Promise<Timetable> {
  throw new PublicError(503, "no_timetable", "No timetable has been compiled yet.");
}
