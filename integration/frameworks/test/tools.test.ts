import { Client } from "@modelcontextprotocol/client";
import { InMemoryTransport, McpServer } from "@modelcontextprotocol/server";
import { generateText, tool, validateUIMessages } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import * as t from "sumguard";
import { expect, expectTypeOf, test } from "vitest";

const Command = t.define("Command", {
  stop: {},
  brew: { cups: t.integer.pipe(t.max(4)), at: t.optional(t.date) },
});
type Command = t.Infer<typeof Command>;
const inputSchema = t.toolSchema(Command);
const run = Command.matcher({
  stop: "stopped",
  brew: ({ cups, at }) => `${cups} cups at ${at?.getUTCHours() ?? "once"}`,
});

test("an MCP client lists and calls a tool whose input is a sum", async () => {
  const server = new McpServer({ name: "kettle", version: "1" });
  server.registerTool("command", { inputSchema }, (command) => {
    expectTypeOf(command).toEqualTypeOf<Command>();
    return { content: [{ type: "text", text: run(command) }] };
  });
  const client = new Client({ name: "test", version: "1" });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  const call = (value: object) => client.callTool({ name: "command", arguments: { value } });

  expect((await client.listTools()).tools[0]?.inputSchema).toMatchObject(inputSchema.jsonSchema);
  expect((await call({ type: "brew", cups: 2, at: null })).content).toEqual([
    { type: "text", text: "2 cups at once" },
  ]);
  const refused = await call({ type: "brew", cups: 5, at: null });
  expect([refused.isError, JSON.stringify(refused.content)]).toEqual([
    true,
    expect.stringContaining("expected at most 4"),
  ]);
  await client.close();
});

test("the ai SDK sends the schema to a model, and runs the tool with a variant", async () => {
  const input = JSON.stringify({ value: { type: "brew", cups: 1, at: "2026-01-31T09:00:00Z" } });
  const model = new MockLanguageModelV3({
    doGenerate: {
      content: [{ type: "tool-call", toolCallId: "1", toolName: "command", input }],
      finishReason: { unified: "tool-calls", raw: undefined },
      usage: {
        inputTokens: { total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0 },
        outputTokens: { total: 0, text: 0, reasoning: 0 },
      },
      warnings: [],
    },
  });
  const command = tool({ inputSchema, execute: (given) => run(given) });
  const { toolResults } = await generateText({ model, prompt: "Tea at nine", tools: { command } });

  expect(toolResults.map(({ output }) => output)).toEqual(["1 cups at 9"]);
  expect(model.doGenerateCalls[0]?.tools?.[0]).toMatchObject({
    inputSchema: inputSchema.jsonSchema,
  });
});

test("the ai SDK accepts a stored call, which holds the tool's output", async () => {
  const input: unknown = JSON.parse(JSON.stringify(Command.brew({ cups: 1, at: new Date(0) })));
  const part = { type: "tool-command", toolCallId: "1", state: "input-available", input };
  const messages = [{ id: "1", role: "assistant", parts: [part] }];
  const tools = { command: tool<unknown, unknown>({ inputSchema, execute: () => "done" }) };

  expect(await validateUIMessages({ messages, tools })).toHaveLength(1);
  part.input = { type: "brew", cups: 9 };
  await expect(validateUIMessages({ messages, tools })).rejects.toThrow();
});

test.each([
  [t.struct({ cups: t.integer, note: t.optional(t.string) }), { cups: 1 }],
  [Command, { type: "brew", cups: 1 }],
])("an MCP client accepts a result by its output schema: %s", async (type, structuredContent) => {
  const server = new McpServer({ name: "kettle", version: "1" });
  server.registerTool("last", { outputSchema: t.toolSchema(type) }, () => ({
    content: [],
    structuredContent,
  }));
  const client = new Client({ name: "test", version: "1" });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  await client.listTools();

  expect((await client.callTool({ name: "last" })).structuredContent).toEqual(structuredContent);
  await client.close();
});
