import { once } from "node:events";
import type { BenchProduct } from "./product.ts";

/** The Worker's V8 inspector, for a product that was started with an `inspectorPort`. */
export async function inspect({ runtime }: BenchProduct) {
  const address = await runtime.miniflare.getInspectorURL();
  const socket = new WebSocket(new URL("/tremont", address));
  await once(socket, "open");
  const waiting = new Map<number, (result: never) => void>();
  socket.onmessage = ({ data }) => {
    const { id, result } = JSON.parse(data);
    waiting.get(id)?.(result as never);
  };
  return {
    call<Result>(method: string, params = {}): Promise<Result> {
      const id = waiting.size + 1;
      socket.send(JSON.stringify({ id, method, params }));
      return new Promise((resolve) => waiting.set(id, resolve));
    },
    [Symbol.dispose]: () => socket.close(),
  };
}
