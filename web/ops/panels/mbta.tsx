import { BarList } from "../../common/charts.tsx";
import { percent } from "../../common/format.ts";
import { Figures, Panel } from "../panel.tsx";
import type { Vitals } from "../vitals.ts";

export function MbtaPanel({ reading }: { reading: Vitals["mbta"] }) {
  return (
    <Panel title="MBTA API" reading={reading}>
      {({ budget, ...stats }) => (
        <>
          <Figures
            of={{
              "Budget left": `${budget.remaining} of ${budget.limit}`,
              "Resets in": `${budget.resets_in_seconds} s`,
              "Cache hits": stats.requests
                ? percent((stats.cache_hits + stats.coalesced) / stats.requests)
                : "None yet",
            }}
          />
          <BarList
            label="Requests since the gateway started"
            bars={[
              { label: "From the cache", value: stats.cache_hits },
              { label: "Joined another", value: stats.coalesced },
              { label: "Sent to the API", value: stats.upstream_requests },
              { label: "Not modified", value: stats.not_modified },
              { label: "Served stale", value: stats.stale_served, tone: "warn" },
              { label: "Held back", value: stats.held_back, tone: "warn" },
              { label: "Failed", value: stats.failures, tone: "bad" },
              { label: "Rate-limited", value: stats.rate_limited, tone: "bad" },
            ]}
          />
        </>
      )}
    </Panel>
  );
}
