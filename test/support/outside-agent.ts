import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { AgentCard, Message } from "@a2a-js/sdk";
import { LegacyJsonRpcTransportHandler } from "@a2a-js/sdk/compat/v0_3/server";
import {
  AgentEvent,
  DefaultRequestHandler,
  InMemoryTaskStore,
  JsonRpcTransportHandler,
  ServerCallContext,
} from "@a2a-js/sdk/server";

/**
 * Somebody else's A2A agent, made with the official SDK, as a function from request to response. It answers at /rpc
 * with `reply`, and keeps the messages that it gets in `received`.
 */
export function outsideAgent({
  version = "1.0",
  reply = "Twelve bikes are docked at Kendall T.",
  hasCard = true,
} = {}) {
  const received = [];
  const about = {
    name: "Bluebikes",
    description: "Bike share docks near a station",
    version: "1",
    capabilities: {},
    defaultInputModes: ["text/plain"],
    defaultOutputModes: ["text/plain"],
    skills: [{ id: "bluebikes", name: "Find bikes", description: "Counts docked bikes", tags: ["bike-share"] }],
  };
  const cardAt = (url) =>
    version === "1.0"
      ? { ...about, supportedInterfaces: [{ url, protocolBinding: "JSONRPC", protocolVersion: version }] }
      : { ...about, url, protocolVersion: "0.3.0" };
  const handler = new DefaultRequestHandler(AgentCard.fromJSON(about), new InMemoryTaskStore(), {
    async execute({ userMessage }, bus) {
      received.push(Message.toJSON(userMessage));
      bus.publish(
        AgentEvent.message(Message.fromJSON({ messageId: "1", role: "ROLE_AGENT", parts: [{ text: reply }] })),
      );
    },
  });
  const rpc = version === "1.0" ? new JsonRpcTransportHandler(handler) : new LegacyJsonRpcTransportHandler(handler);

  async function fetch(address, { body } = {}) {
    const { origin, pathname } = new URL(address);
    if (hasCard && pathname === "/.well-known/agent-card.json") return Response.json(cardAt(`${origin}/rpc`));
    if (pathname !== "/rpc" || !body) return new Response("Not found", { status: 404 });
    return Response.json(await rpc.handle(body, new ServerCallContext({ requestedVersion: version })));
  }
  return { fetch, received };
}

/** Serves a `fetch`-like function on a free loopback port. */
export async function serveOnLoopback(fetch) {
  const server = createServer(async (request, response) => {
    const answer = await fetch(url + request.url, { headers: request.headers, body: await text(request) });
    response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, close: () => server.close().closeAllConnections() };
}
