import type { HostedAgent } from "../a2a/hosted-agent.ts";

export const operatorAgents: HostedAgent[] = [];
