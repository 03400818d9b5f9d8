import type { AgentProfile } from "../a2a/agent.ts";

/** Who may be answered by an agent. A rider's question never reaches an operator's agent. */
export type Audience = "rider" | "operator";

export interface Skill {
  id: string;
  name: string;
  description: string;
  tags: string[];
  examples?: string[];
}

/** What is registered: the NANDA index's fields, and ours. A built-in agent's addresses are paths on this Worker. */
export interface Registration {
  agent_id: string;
  agent_url: string;
  api_url: string;
  card_url?: string;
  name: string;
  description: string;
  capabilities: string[];
  tags: string[];
  skills: Skill[];
  needs: string[];
  gives: string[];
  audience: Audience;
  built_in: boolean;
}

export interface AgentRecord extends Registration {
  alive: boolean;
  registered_at: string;
  /** When it was last known to be alive. */
  last_seen: string | null;
}

export function builtInRegistration({ id, ...profile }: AgentProfile): Registration {
  return { agent_id: id, agent_url: `/a2a/${id}`, api_url: `/a2a/${id}`, ...profile, built_in: true };
}

export const absoluteUrl = (url: string, origin: string) => (url.startsWith("/") ? origin + url : url);

export function withAbsoluteUrls(record: AgentRecord, origin: string): AgentRecord {
  if (!record.built_in) return record;
  const url = absoluteUrl(record.agent_url, origin);
  return { ...record, agent_url: url, api_url: url, card_url: `${url}/.well-known/agent-card.json` };
}
