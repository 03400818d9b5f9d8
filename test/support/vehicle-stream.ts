import { once } from "node:events";
import { createServer } from "node:http";

export const sse = (event, data) => `event: ${event}\ndata: ${JSON.stringify(data)}\n\n`;

const STATUSES = { S: "STOPPED_AT", T: "IN_TRANSIT_TO", I: "INCOMING_AT" };

/** A V3 vehicle. `where` is a status (S, T or I), a stop and its sequence: "S A1". */
export function vehicle(where, updated_at, { trip = "t1", route = "Red", ...attributes } = {}) {
  const [, status, stop, sequence] = /^(\w) (\D+)(\d*)$/.exec(where);
  const related = (type, id) => ({ data: id === null ? null : { type, id } });
  return {
    type: "vehicle",
    id: `v-${trip}`,
    attributes: {
      label: "1800",
      direction_id: 0,
      current_status: STATUSES[status],
      current_stop_sequence: sequence ? Number(sequence) : null,
      updated_at: new Date(updated_at).toISOString(),
      carriages: [],
      ...attributes,
    },
    relationships: {
      route: related("route", route),
      trip: related("trip", trip),
      stop: related("stop", stop === "-" ? null : stop),
    },
  };
}

/**
 * A V3 server that streams only what a test sends. Like the real one it cannot resume: a new connection gets a reset
 * with each vehicle's latest update. Only the stream that follows `route` is fed.
 */
export async function startVehicleServer(route = "Red") {
  const latest = new Map();
  const followers = new Set();
  const server = createServer((request, response) => {
    const url = new URL(request.url, "http://127.0.0.1");
    if (request.headers.accept !== "text/event-stream") return response.end(JSON.stringify({ data: [] }));
    const follows = url.searchParams.get("filter[route]").split(",").includes(route);
    response.writeHead(200, { "content-type": "text/event-stream" });
    response.write(sse("reset", follows ? [...latest.values()] : []));
    if (follows) followers.add(response.on("close", () => followers.delete(response)));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    isFollowed: () => followers.size > 0,
    vehicleCount: () => latest.size,
    /** Resolves once the socket has taken them. */
    send(updates) {
      const text = updates.map((update) => sse(latest.has(update.id) ? "update" : "add", update)).join("");
      for (const update of updates) latest.set(update.id, update);
      return Promise.all([...followers].map((response) => new Promise((sent) => response.write(text, sent))));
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
