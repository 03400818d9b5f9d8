import { deploymentProfile, orchestratorProfile, validationProfile } from "../../shared/release/agents/profiles.ts";
import type { HostedAgent } from "../a2a/hosted-agent.ts";

export const operatorAgents: HostedAgent[] = [
  // A second shard would let two releases interleave.
  { profile: orchestratorProfile, binding: "ORCHESTRATOR_AGENT", shards: 1 },
  { profile: validationProfile, binding: "VALIDATION_AGENT", shards: 1 },
  { profile: deploymentProfile, binding: "DEPLOYMENT_AGENT", shards: 1 },
];
