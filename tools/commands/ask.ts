import { parseArgs } from "node:util";
import type { Command } from "./command.ts";
import { callTremont, REMOTE_OPTIONS } from "./remote.ts";

export const ask: Command = {
  summary: "Ask a running Tremont a question",
  usage: `tremont ask "QUESTION" [--url URL]

  --conversation ID   continue a conversation
  --protocol P        auto, mcp or a2a
  --json              print the whole answer`,

  async run(args) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        ...REMOTE_OPTIONS,
        conversation: { type: "string" },
        protocol: { type: "string" },
        json: { type: "boolean" },
      },
    });
    if (positionals.length === 0) throw new Error('Give a question, such as: tremont ask "next train at Davis".');
    const response = await callTremont(values, "/chat", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({
        query: positionals.join(" "),
        conversation_id: values.conversation,
        force_protocol: values.protocol,
      }),
    });
    const answer = (await response.json()) as { response: string };
    console.log(values.json ? JSON.stringify(answer, null, 2) : answer.response);
  },
};
