import { BarList } from "../../common/charts.tsx";
import { Table } from "../../common/table.tsx";
import { Panel, Status } from "../panel.tsx";
import type { Vitals } from "../vitals.ts";

export function StreamsPanel({ reading }: { reading: Vitals["streams"] }) {
  return (
    <Panel title="Vehicle streams" reading={reading}>
      {({ streams }) => {
        const used = streams.filter(({ state }) => state !== "off");
        return (
          <>
            <Table
              label="Streams"
              rows={used}
              whenEmpty="No stream is running."
              columns={{
                Stream: ({ name }) => name,
                State: ({ state }) => <Status of={state} />,
                Lag: ({ lag_seconds }) => (lag_seconds === null ? "No data" : `${lag_seconds} s`),
              }}
            />
            <h3>Events a minute</h3>
            <BarList
              label="Events a minute"
              bars={used.map(({ name, events_per_minute }) => ({ label: name, value: events_per_minute }))}
            />
            {used.map(({ name, state, last_error, export_error }) => {
              const fault = export_error ?? (state !== "streaming" && last_error);
              return fault && <p class="notice warn">{`${name}: ${fault}`}</p>;
            })}
          </>
        );
      }}
    </Panel>
  );
}
