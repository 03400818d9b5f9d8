import manifest from "../../package.json" with { type: "json" };
import { jsonSchemaOf } from "../mcp/json-schema.ts";
import type { Tool } from "../tools/tool.ts";
import type { Endpoint } from "./endpoints.ts";

const text = { type: "string" };
const ERROR_SCHEMA = {
  type: "object",
  required: ["error"],
  properties: { error: { type: "object", required: ["code", "message"], properties: { code: text, message: text } } },
};

const json = (description: string, schema: unknown) => ({ description, content: { "application/json": { schema } } });
const failure = (description: string) => json(description, { $ref: "#/components/schemas/Error" });

const FAILURES = {
  400: failure("A bad parameter. The message names it and says how to fix it"),
  429: failure("Too many requests from this client"),
  default: failure("Any other failure, such as no timetable yet"),
};

/** The one route that is not a tool, because it answers in CSV. */
const EVENTS_OPERATION = {
  operationId: "events",
  summary: "Recorded arrivals and departures of one route on one service date",
  parameters: [
    { name: "date", in: "query", required: true, schema: { ...text, format: "date" } },
    { name: "route", in: "query", required: true, schema: text },
  ],
  responses: { 200: { description: "In gobble's columns", content: { "text/csv": { schema: text } } }, ...FAILURES },
};

export function openApiDocument(endpoints: Endpoint[], origin: string) {
  const paths = Object.fromEntries(endpoints.map((each) => [`/api${each.path}`, { get: operation(each) }]));
  return {
    openapi: "3.1.0",
    info: { title: "Tremont", version: manifest.version, description: manifest.description },
    servers: [{ url: origin }],
    paths: { ...paths, "/api/events": { get: EVENTS_OPERATION } },
    components: { schemas: { Error: ERROR_SCHEMA } },
  };
}

function operation({ path, summary, tools }: Endpoint) {
  const outputs = tools.map((tool) => jsonSchemaOf(tool.output, "output"));
  return {
    operationId: path.slice(1).replaceAll("-", "_"),
    summary,
    description: tools.map((tool) => tool.description).join("\n\nOtherwise: "),
    parameters: parameters(tools),
    responses: { 200: json(summary, outputs.length === 1 ? outputs[0] : { anyOf: outputs }), ...FAILURES },
  };
}

function parameters(tools: Tool[]) {
  const inputs = tools.map((tool) => jsonSchemaOf(tool.input, "input"));
  const schemas = new Map(inputs.flatMap((input) => Object.entries(input.properties)));
  return [...schemas].map(([name, { description, ...schema }]) => ({
    name,
    in: "query",
    required: inputs.every((input) => input.required?.includes(name)),
    description,
    schema,
  }));
}
