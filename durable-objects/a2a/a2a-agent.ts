import { Agent } from "agents";
import type { AgentContext, AgentDefinition, AgentMessage, Progress } from "../../shared/a2a/agent.ts";
import { encodeReply, fromWire } from "../../shared/a2a/message.ts";
import { McpConnection } from "../../shared/mcp/client.ts";
import { createServices } from "../runtime/create-services.ts";
import type { Env } from "../runtime/env.ts";
import { agentClient } from "./agent-client.ts";

/** An agent that takes A2A messages and calls MCP tools. A subclass supplies only its definition. */
export abstract class A2aAgent extends Agent<Env> {
  protected abstract readonly definition: AgentDefinition;
  #mcp?: McpConnection;

  /** A message from another of Tremont's agents, as A2A JSON. Nothing is stored. */
  async receive(message: string, traceparent: string, onProgress?: Progress): Promise<string> {
    const services = createServices(this.env, this.ctx, traceparent);
    // The listener is a stub that ends with this call, so its updates must arrive before the reply does.
    const updates: unknown[] = [];
    const progress: Progress | undefined = onProgress && ((text, data) => updates.push(onProgress(text, data)));
    try {
      return encodeReply(await this.#answer(fromWire(JSON.parse(message)), { services, progress }));
    } finally {
      await Promise.allSettled(updates);
    }
  }

  /** The Agents SDK would otherwise let any connected client replace the state. */
  override validateStateChange(_next: unknown, source: unknown): void {
    if (source !== "server") throw new Error("An agent's state is read-only.");
  }

  #answer(message: AgentMessage, context: Omit<AgentContext, "tools" | "agents">) {
    const { profile, tools, answer } = this.definition;
    this.#mcp ??= new McpConnection({ name: profile.id, tools });
    const agents = agentClient(this.env, context.services, profile.audience);
    return answer(message, { ...context, agents, tools: this.#mcp.toolsFor(context.services) });
  }
}
