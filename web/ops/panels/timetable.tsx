import { clockTime, count } from "../../common/format.ts";
import { post } from "../client.ts";
import { Action, Figures, Panel } from "../panel.tsx";
import type { Vitals } from "../vitals.ts";

export function TimetablePanel({ reading }: { reading: Vitals["timetable"] }) {
  const refresh = () => post("/ops/timetable/refresh").finally(reading.reload);
  return (
    <Panel title="Timetable" reading={reading} action={<Action label="Fetch now" run={refresh} />}>
      {({ serving, checked_at, last_error, versions }) => (
        <>
          {serving && (
            <>
              <p>{serving.version || serving.id}</p>
              <Figures
                of={{
                  [serving.expired ? "Expired" : "Valid until"]: serving.last_date,
                  "Days left": serving.days_left,
                  Stops: serving.stops.toLocaleString("en-US"),
                  Trips: serving.trips.toLocaleString("en-US"),
                }}
              />
              {serving.warnings.map((warning) => (
                <p class="notice warn">{warning}</p>
              ))}
            </>
          )}
          {last_error && <p class="notice bad">{last_error}</p>}
          <p class="muted">
            {checked_at && `Feed last checked at ${clockTime(checked_at)}. `}
            {count(versions.length, "version")} kept.
          </p>
        </>
      )}
    </Panel>
  );
}
