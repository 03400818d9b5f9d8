import {
  CLIENT_CAPABILITIES_META_KEY,
  createRequestStateCodec,
  inputRequired,
  inputResponse,
} from "@modelcontextprotocol/server";

const codec = createRequestStateCodec({ key: "a fixture's key, which guards nothing" });
export const requestState = { verify: codec.verify };

const askFor = (field, type = "string") =>
  inputRequired.elicit({
    message: `Give ${field}`,
    requestedSchema: { type: "object", properties: { [field]: { type } }, required: [field] },
  });
const sample = inputRequired.createMessage({
  messages: [{ role: "user", content: { type: "text", text: "Say something" } }],
  maxTokens: 50,
});
const roots = inputRequired.listRoots();

/** For each tool, what it asks the client for in each round. */
const ROUNDS = {
  test_input_required_result_elicitation: [{ user_name: askFor("name") }],
  test_input_required_result_sampling: [{ capital_question: sample }],
  test_input_required_result_list_roots: [{ client_roots: roots }],
  test_input_required_result_request_state: [{ confirm: askFor("ok", "boolean") }],
  test_input_required_result_tampered_state: [{ confirm: askFor("ok", "boolean") }],
  test_input_required_result_multiple_inputs: [{ user_name: askFor("name"), greeting: sample, client_roots: roots }],
  test_input_required_result_multi_round: [{ step1: askFor("name") }, { step2: askFor("color") }],
  test_missing_capability: [{ anything: sample }],
  test_streaming_elicitation: [{ user_name: askFor("name") }],
};

/** The next request for input, or undefined once every round has been answered. */
async function nextRound(rounds, { inputResponses, requestState }) {
  const asked = requestState()?.round ?? 0;
  const isAnswered = Object.keys(rounds[asked]).every((key) => inputResponse(inputResponses, key).kind !== "missing");
  const round = isAnswered ? asked + 1 : asked;
  return rounds[round] && inputRequired({ inputRequests: rounds[round], requestState: await codec.mint({ round }) });
}

/** The fixtures for 2026-07-28's `input_required` results. */
export function addInputFixtures(server) {
  const echo = (mcpReq) => ({ type: "text", text: `state-ok ${JSON.stringify(mcpReq.inputResponses)}` });
  const tool = (name, roundsFor) =>
    server.registerTool(
      name,
      { description: name },
      async ({ mcpReq }) => (await nextRound(roundsFor(mcpReq), mcpReq)) ?? { content: [echo(mcpReq)] },
    );
  for (const [name, rounds] of Object.entries(ROUNDS)) tool(name, () => rounds);
  tool("test_input_required_result_capabilities", ({ envelope }) => {
    const { sampling, elicitation } = envelope[CLIENT_CAPABILITIES_META_KEY];
    return [{ ...(sampling && { greeting: sample }), ...(elicitation && { user_name: askFor("name") }) }];
  });
  server.registerPrompt(
    "test_input_required_result_prompt",
    { description: "Asks first" },
    async ({ mcpReq }) =>
      (await nextRound([{ user_context: askFor("context") }], mcpReq)) ?? {
        messages: [{ role: "user", content: echo(mcpReq) }],
      },
  );
}
