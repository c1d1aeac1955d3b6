// Each vendor's own SDK sends a tool's schema to a mock of `fetch`, which answers with a call of that tool.
import Anthropic from "@anthropic-ai/sdk";
import { GoogleGenAI } from "@google/genai";
import OpenAI from "openai";
import * as t from "sumguard";
import { afterEach, describe, expect, test, vi } from "vitest";

const Size = t.define("Size", ["small", "large"]);
const Drink = t.define("Drink", { water: {}, coffee: { shots: t.integer.pipe(t.max(3)) } });
const Order = t.struct({
  drink: t.annotate(Drink, { description: "What to make" }),
  size: t.withDefault(Size, "small"),
  note: t.annotate(t.optional(t.string), { description: "For the barista" }),
  extra: t.optional(t.annotate(Drink, { description: "A second drink" })),
  times: t.arrayOf(t.struct({ at: t.annotate(t.nullable(t.date), { description: "When" }) })),
});

const input = { drink: { type: "coffee", shots: 2 }, times: [{ at: "1970-01-01T00:00:00Z" }] };
const order = { drink: Drink.coffee({ shots: 2 }), size: Size.small, times: [{ at: new Date(0) }] };

/** Replaces `fetch`, so that nothing leaves the process. It gives the bodies that were sent. */
function answerWith(reply: object) {
  const bodies: ReturnType<typeof JSON.parse>[] = [];
  vi.stubGlobal("fetch", (_: unknown, { body }: RequestInit) => {
    bodies.push(JSON.parse(String(body)));
    return Promise.resolve(Response.json(reply));
  });
  return bodies;
}

afterEach(() => vi.unstubAllGlobals());

const [apiKey, baseURL] = ["none", "https://mock.invalid"];

describe.each([true, false])("with strict: %s", (strict) => {
  const tool = t.toolSchema(Order, { strict });
  const sent = strict ? { ...input, size: null, note: null, extra: null } : input;

  test("OpenAI", async () => {
    const call = { type: "function_call", name: "order", arguments: JSON.stringify(sent) };
    const bodies = answerWith({ object: "response", output: [call] });
    const { output } = await new OpenAI({ apiKey, baseURL }).responses.create({
      model: "mock",
      input: "A coffee",
      tools: [{ type: "function", name: "order", parameters: tool.jsonSchema, strict }],
    });

    expect(bodies[0].tools[0].parameters).toEqual(tool.jsonSchema);
    const calls = output.filter((item) => item.type === "function_call");
    expect(calls.map((each) => tool.parse(JSON.parse(each.arguments)))).toEqual([order]);
  });

  test("Anthropic", async () => {
    const bodies = answerWith({
      content: [{ type: "tool_use", id: "1", name: "order", input: sent }],
    });
    const { content } = await new Anthropic({ apiKey, baseURL }).messages.create({
      model: "mock",
      max_tokens: 100,
      messages: [{ role: "user", content: "A coffee" }],
      tools: [{ name: "order", input_schema: tool.jsonSchema, strict }],
    });

    expect(bodies[0].tools[0].input_schema).toEqual(tool.jsonSchema);
    const calls = content.filter((block) => block.type === "tool_use");
    expect(calls.map((each) => tool.parse(each.input))).toEqual([order]);
  });

  const google = () =>
    new GoogleGenAI({ apiKey, vertexai: false, httpOptions: { baseUrl: baseURL } }).models;
  const request = { model: "mock", contents: "A coffee" };

  test("Google", async () => {
    const parts = [{ functionCall: { name: "order", args: sent } }];
    const bodies = answerWith({ candidates: [{ content: { parts } }] });
    const functionDeclarations = [{ name: "order", parametersJsonSchema: tool.jsonSchema }];
    const { functionCalls } = await google().generateContent({
      ...request,
      config: { tools: [{ functionDeclarations }] },
    });

    expect(bodies[0].tools[0].functionDeclarations[0].parametersJsonSchema).toEqual(
      tool.jsonSchema,
    );
    expect(functionCalls?.map((each) => tool.parse(each.args))).toEqual([order]);
  });

  test("Google keeps each description where it converts the schema to its own", async () => {
    const bodies = answerWith({});
    await google().generateContent({ ...request, config: { responseSchema: tool.jsonSchema } });

    expect(bodies[0].generationConfig.responseSchema.properties).toMatchObject({
      drink: {
        description: "What to make",
        anyOf: [{}, { properties: { shots: { description: "at most 3" } } }],
      },
      size: { description: 'default: "small"', enum: ["small", "large"] },
      note: { description: "For the barista", type: "STRING" },
      extra: { description: "A second drink" },
      times: {
        items: { properties: { at: { description: "When", format: "date-time", nullable: true } } },
      },
    });
  });
});
