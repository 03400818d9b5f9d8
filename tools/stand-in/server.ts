import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { compileTimetable } from "../../shared/gtfs/compile.ts";
import type { Clock } from "../../shared/time/clock.ts";

export interface StandInOptions {
  feedZip: Uint8Array;
  clock: Clock;
  scenario: "demo" | "on-time";
  alertsFile?: string;
  rateLimit?: number;
  port?: number;
}

export async function startStandIn({ feedZip, port = 0 }: StandInOptions) {
  const timetable = await compileTimetable(feedZip).catch(() => undefined);
  const server = createServer((request, response) => {
    if (request.url === "/MBTA_GTFS.zip") response.writeHead(200, { "content-length": feedZip.length }).end(feedZip);
    else response.writeHead(404).end();
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    timetable,
    async close() {
      server.closeAllConnections();
      await once(server.close(), "close");
    },
  };
}
