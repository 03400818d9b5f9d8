import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";

/** A chat completion whose content is this value, as JSON unless it is already text. */
export const completion = (content, refusal = null) => ({
  choices: [
    {
      message: { role: "assistant", content: typeof content === "string" ? content : JSON.stringify(content), refusal },
    },
  ],
});

/** A local server in the place of OpenAI's. Set `reply` to a body, or to a function of the response. */
export async function startModelServer() {
  const model = { url: "", requests: [], reply: undefined, stop };
  const server = createServer(async (request, response) => {
    model.requests.push({ path: request.url, headers: request.headers, body: await json(request) });
    response.setHeader("content-type", "application/json");
    if (typeof model.reply === "function") model.reply(response);
    else response.end(JSON.stringify(model.reply));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  model.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`;

  function stop() {
    server.closeAllConnections();
    server.close();
  }
  return model;
}
