import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

export const LOOPBACK = "127.0.0.1";

/** Takes the port at once and answers 503 on it, so that nobody is served from a timetable about to be replaced. */
export async function holdPort(wanted: number): Promise<{ port: number; release(): Promise<void> }> {
  const message = "Tremont is applying migrations and compiling its timetable. Try again in a few seconds.";
  const server = createServer((_request, response) => {
    response.writeHead(503, { "content-type": "application/json", connection: "close", "retry-after": "2" });
    response.end(JSON.stringify({ error: { code: "starting", message } }));
  });
  await once(server.listen(wanted, LOOPBACK), "listening").catch((error) => {
    throw error.code === "EADDRINUSE" ? new Error(`Port ${wanted} is in use. Choose another with --port.`) : error;
  });
  return {
    port: (server.address() as AddressInfo).port,
    async release() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
