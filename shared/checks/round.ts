import { loadConfiguration } from "../configuration/source.ts";
import { within } from "../mbta/within.ts";
import { PublicError } from "../runtime/errors.ts";
import type { Services } from "../runtime/services.ts";
import { SECOND_MS } from "../time/clock.ts";
import { CHECKS, type Task } from "./configuration.ts";
import { isHoliday } from "./holidays.ts";
import { type Failure, judge } from "./judge.ts";
import { announceChanges } from "./notify.ts";
import { request } from "./request.ts";
import { readStates, recordIdle, recordRun, type TaskState } from "./store.ts";
import { isInRange } from "./time-ranges.ts";
import { forgetWarnings } from "./warnings.ts";

/** Cron is not punctual. Without this, a task of 120 s would often wait for the third minute. */
const CRON_JITTER_MS = 20 * SECOND_MS;
/** Changes that are known by then share one message, and do not wait for a slow task. */
const FIRST_NOTICE_MS = 3 * SECOND_MS;

type Io = Pick<Services, "db" | "cache" | "settings" | "log" | "clock" | "fetch" | "mbta">;

/** Runs side by side the tasks that are in their time range: those that are due, or all. */
export async function runRound(services: Io, which: "due" | "all"): Promise<void> {
  const { tasks } = (await loadConfiguration(services, CHECKS)).value;
  const states = await readStates(services.db);
  const turns = Promise.allSettled(tasks.map((task) => takeTurn(services, task, states.get(task.id), which)));
  const early = await within(FIRST_NOTICE_MS, turns);
  if (!early) await announceChanges(services, tasks);
  const broken = (await turns).find((turn) => turn.status === "rejected");
  await announceChanges(services, tasks);
  if (!broken) return;
  services.log.error("checks.not_recorded", { error: broken.reason });
  throw new PublicError(503, "not_recorded", "A check's result could not be recorded; the log has it. Try again.");
}

async function takeTurn(services: Io, task: Task, state: TaskState | undefined, which: "due" | "all"): Promise<void> {
  const now = services.clock.now();
  if (!(await isInRange(task.time_ranges, now, (date) => isHoliday(services, date)))) {
    if (!state || state.status === "idle") return;
    await recordIdle(services.db, task.id, now);
  } else if (which === "all" || isDue(task, state, now)) {
    await runTask(services, task, state);
  }
  forgetWarnings(services);
}

/** A last run in the future means that the clock was set back. */
function isDue(task: Task, state: TaskState | undefined, now: number): boolean {
  return !state || state.ranAt > now || now - state.ranAt >= task.frequency_in_seconds * SECOND_MS - CRON_JITTER_MS;
}

async function runTask(services: Io, task: Task, state: TaskState | undefined): Promise<void> {
  const { clock, log, db } = services;
  const ranAt = clock.now();
  const answer = await request(services, task);
  if ("error" in answer && answer.error === "over_budget") {
    log.info("checks.put_off", { task: task.name, message: "The MBTA rate budget is being kept for riders." });
    return;
  }
  const durationMs = clock.now() - ranAt;
  const { findings, seen } = await judge(task, answer, state?.seen, ranAt);
  for (const { reason, message } of findings) {
    if (reason) log.error("checks.failed", { task: task.name, reason, message });
    else log.info("checks.passed", { task: task.name, message });
  }
  const failures = findings.filter((finding): finding is Failure => finding.reason !== undefined);
  await recordRun(db, task.id, { ranAt, durationMs, failures }, seen);
}
