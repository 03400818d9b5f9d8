import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";

export const sse = (event: string, data: unknown) => `event: ${event}\ndata: ${JSON.stringify(data)}\n\n`;

/**
 * A V3 server that streams only what a test or benchmark sends, to the stream that follows the Red Line. Like the real
 * one it cannot resume: a new connection gets a reset with each vehicle's latest update.
 */
export async function startVehicleServer() {
  const latest = new Map<string, unknown>();
  const followers = new Set<ServerResponse>();
  const server = createServer((request, response) => {
    if (request.headers.accept !== "text/event-stream") return void response.end(JSON.stringify({ data: [] }));
    const routes = new URL(request.url ?? "", "http://127.0.0.1").searchParams.get("filter[route]");
    const follows = routes?.split(",").includes("Red");
    response.writeHead(200, { "content-type": "text/event-stream" });
    response.write(sse("reset", follows ? [...latest.values()] : []));
    if (follows) followers.add(response.on("close", () => followers.delete(response)));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    isFollowed: () => followers.size > 0,
    vehicleCount: () => latest.size,
    /** Resolves once the socket has taken them. */
    send(updates: { id: string }[]) {
      const events = updates.map((update) => {
        const event = sse(latest.has(update.id) ? "update" : "add", update);
        latest.set(update.id, update);
        return event;
      });
      return Promise.all(
        [...followers].map((response) => new Promise((sent) => response.write(events.join(""), sent))),
      );
    },
    /** Cuts the stream in the middle of an event. */
    drop() {
      for (const response of followers) response.end('event: update\ndata: {"type":"vehi');
      followers.clear();
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
