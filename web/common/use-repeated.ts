import { useEffect } from "preact/hooks";

/** Runs `work` now and at each interval while the page can be seen, and again when the rider comes back to it. */
export function useRepeated(work: () => unknown, everyMs: number, enabled = true): void {
  useEffect(() => {
    if (!enabled) return;
    const run = () => document.hidden || work();
    run();
    const timer = setInterval(run, everyMs);
    document.addEventListener("visibilitychange", run);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", run);
    };
  }, [everyMs, enabled]);
}
