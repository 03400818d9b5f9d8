import { completable, McpServer, ResourceTemplate } from "@modelcontextprotocol/server";
import { z } from "zod";
import { addInputFixtures, requestState } from "./input-fixtures.ts";

// The suite checks only that the data is there, so these are the formats' signatures alone.
const image = { type: "image", mimeType: "image/png", data: btoa("\x89PNG\r\n\x1a\n") };
const audio = { type: "audio", mimeType: "audio/wav", data: btoa("RIFF\0\0\0\0WAVE") };
const text = (words) => ({ type: "text", text: words });
const embedded = (uri) => ({ type: "resource", resource: { uri, mimeType: "text/plain", text: "A fixture." } });
const pause = () => new Promise((resolve) => setTimeout(resolve, 50));

const CONTENT = {
  test_simple_text: [text("A fixture.")],
  test_image_content: [image],
  test_audio_content: [audio],
  test_embedded_resource: [embedded("test://embedded-resource")],
  test_multiple_content_types: [text("A fixture."), image, embedded("test://mixed-content-resource")],
};

/** The tools, resources and prompts that @modelcontextprotocol/conformance calls by name. */
export function fixtureServer() {
  // Like the product's, these lists never change.
  const fixed = { listChanged: false };
  const capabilities = { logging: {}, tools: fixed, prompts: fixed, resources: fixed };
  const server = new McpServer({ name: "fixtures", version: "1" }, { capabilities, requestState });
  addTools(server);
  addResources(server);
  addPrompts(server);
  addInputFixtures(server);
  return server;
}

function addTools(server) {
  const tool = (name, run) => server.registerTool(name, { description: name }, run);
  for (const [name, content] of Object.entries(CONTENT)) tool(name, () => ({ content }));
  tool("test_error_handling", () => ({ isError: true, content: [text("This tool always fails.")] }));
  for (const name of ["test_tool_with_logging", "test_logging_tool"]) {
    tool(name, async ({ mcpReq }) => {
      for (const step of ["started", "working", "finished"]) await mcpReq.log("info", step).then(pause);
      return { content: [text("Logged.")] };
    });
  }
  tool("test_tool_with_progress", async ({ mcpReq }) => {
    for (const progress of [0, 50, 100]) {
      const params = { progressToken: mcpReq._meta.progressToken, progress, total: 100 };
      await mcpReq.notify({ method: "notifications/progress", params }).then(pause);
    }
    return { content: [text("Done.")] };
  });
}

function addResources(server) {
  const resource = (name, address, body) =>
    server.registerResource(name, address, { description: name }, (uri, variables) => ({
      contents: [{ uri: uri.href, ...body(variables) }],
    }));
  resource("text", "test://static-text", () => ({ mimeType: "text/plain", text: "A fixture." }));
  resource("binary", "test://static-binary", () => ({ mimeType: image.mimeType, blob: image.data }));
  resource("template", new ResourceTemplate("test://template/{id}/data", { list: undefined }), ({ id }) => ({
    mimeType: "application/json",
    text: JSON.stringify({ id }),
  }));
}

function addPrompts(server) {
  const prompt = (name, argsSchema, write) =>
    server.registerPrompt(name, { description: name, argsSchema }, (given) => ({
      messages: write(given).map((content) => ({ role: "user", content })),
    }));
  const twoArguments = z.object({ arg1: completable(z.string(), (typed) => [typed]), arg2: z.string() });
  prompt("test_simple_prompt", undefined, () => [text("A fixture.")]);
  prompt("test_prompt_with_arguments", twoArguments, ({ arg1, arg2 }) => [text(`${arg1} and ${arg2}`)]);
  prompt("test_prompt_with_embedded_resource", z.object({ resourceUri: z.string() }), ({ resourceUri }) => [
    embedded(resourceUri),
  ]);
  prompt("test_prompt_with_image", undefined, () => [image, text("A fixture.")]);
}
