import type { IncomingMessage, ServerResponse } from "node:http";
import { gzipSync } from "node:zlib";

export interface Reply {
  status: number;
  headers?: Record<string, string | number>;
  body?: string | Uint8Array;
}

export function jsonReply(value: unknown, status = 200, contentType = "application/json"): Reply {
  return { status, headers: { "content-type": contentType }, body: JSON.stringify(value) };
}

export function withHeaders(reply: Reply, headers: Reply["headers"]): Reply {
  return { ...reply, headers: { ...reply.headers, ...headers } };
}

/** Text is compressed for a client that accepts it. */
export function send(request: IncomingMessage, response: ServerResponse, { status, headers, body }: Reply): void {
  const compress = typeof body === "string" && request.headers["accept-encoding"]?.includes("gzip");
  const payload = compress ? gzipSync(body, { level: 1 }) : body;
  response.writeHead(status, {
    ...headers,
    ...(compress && { "content-encoding": "gzip" }),
    ...(payload && { "content-length": Buffer.byteLength(payload) }),
  });
  response.end(payload);
}
