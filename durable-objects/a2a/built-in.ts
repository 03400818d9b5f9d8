import { riderAgents } from "../agents/hosted.ts";
import { operatorAgents } from "../mlops/hosted.ts";

const hostedAgents = [...riderAgents, ...operatorAgents];

export const builtInProfiles = hostedAgents.map(({ profile }) => profile);

export const findHosted = (agentId: string) => hostedAgents.find(({ profile }) => profile.id === agentId);
