import { useState } from "preact/hooks";
import { Table } from "../../common/table.tsx";
import { useReading } from "../client.ts";
import { Panel } from "../panel.tsx";

interface Agent {
  agent_id: string;
  description: string;
  alive: boolean;
}

export function AgentsPanel() {
  const [q, setQuery] = useState("");
  const reading = useReading<Agent[]>(`/registry/search?${new URLSearchParams({ q, limit: "50" })}`, 60_000);
  const search = (
    <input
      class="field search"
      type="search"
      aria-label="Search agents"
      placeholder="Search"
      maxLength={200}
      onInput={({ currentTarget }) => setQuery(currentTarget.value)}
    />
  );
  return (
    <Panel title="Agents" reading={reading} action={search}>
      {(agents) => (
        <Table
          label="Agents"
          rows={agents}
          whenEmpty="No agent matches."
          columns={{
            Agent: ({ agent_id, description }) => (
              <details class="free">
                <summary>{agent_id}</summary>
                <p class="muted">{description}</p>
              </details>
            ),
            State: ({ alive }) => (
              <span class={alive ? "tag good" : "tag bad"}>{alive ? "Alive" : "Not answering"}</span>
            ),
          }}
        />
      )}
    </Panel>
  );
}
