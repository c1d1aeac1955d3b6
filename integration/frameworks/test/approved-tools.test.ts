// A call that needs approval waits in the message history, which an application stores as JSON.
import { generateText, tool, type ModelMessage, type Tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import * as t from "sumguard";
import { expect, test } from "vitest";
import { ClassOrder, Order, summary } from "./orders.js";

const usage = {
  inputTokens: { total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0 },
  outputTokens: { total: 0, text: 0, reasoning: 0 },
};

/** A model that calls the tool, or one that only answers. */
const modelThat = (input?: object) =>
  new MockLanguageModelV3({
    doGenerate: {
      content: input
        ? [{ type: "tool-call", toolCallId: "1", toolName: "order", input: JSON.stringify(input) }]
        : [],
      finishReason: { unified: input ? "tool-calls" : "stop", raw: undefined },
      usage,
      warnings: [],
    },
  });

/** Has the model call the tool, stores the history, approves the call, and gives what the tool answered. */
async function approve(order: Tool) {
  const tools = { order };
  const prompt: ModelMessage = { role: "user", content: "Pay by card" };
  const input = { status: "placed", pay: { type: "card", last4: "1234", note: null } };
  const { content, response } = await generateText({
    model: modelThat(input),
    messages: [prompt],
    tools,
  });
  const stored: ModelMessage[] = JSON.parse(JSON.stringify(response.messages));
  const approvals = content
    .filter((part) => part.type === "tool-approval-request")
    .map(({ approvalId }) => ({
      type: "tool-approval-response" as const,
      approvalId,
      approved: true,
    }));
  const messages: ModelMessage[] = [prompt, ...stored, { role: "tool", content: approvals }];
  const second = await generateText({ model: modelThat(), messages, tools });
  return second.response.messages[0]?.content[0];
}

test("a plain enum and a plain sum reach the tool as they are", async () => {
  const order = tool({ inputSchema: t.toolSchema(Order), needsApproval: true, execute: summary });
  expect(await approve(order)).toMatchObject({ output: { type: "text", value: "paid by 1234" } });
});

test("the variants of define go through the schema as JSON, and are parsed in the tool", async () => {
  const order = tool({
    inputSchema: t.toolSchema(ClassOrder.pipe((given) => t.encode(ClassOrder, given))),
    needsApproval: true,
    execute: (input) =>
      ClassOrder.parse(input).pay.match({ cash: "cash", card: ({ last4 }) => last4 }),
  });
  expect(await approve(order)).toMatchObject({ output: { type: "text", value: "1234" } });
});

test("without that, the SDK refuses the approved call", async () => {
  const order = tool({
    inputSchema: t.toolSchema(ClassOrder),
    needsApproval: true,
    execute: () => "done",
  });
  expect(await approve(order)).toMatchObject({ output: { type: "error-text" } });
});
