import * as t from "sumguard";
import { describe, expect, test } from "vitest";

const toolOf = (type) => t.toolSchema(type).jsonSchema;
const openApiOf = (type) => t.toJSONSchema(type, { target: "openapi-3.0" });
const outputOf = (type) => t.toJSONSchema(type, { side: "output" });
const withoutNotes = (schema) =>
  JSON.parse(JSON.stringify(schema, (key, value) => (key === "description" ? undefined : value)));

const A = (unknownKeys?) => t.struct({ a: t.optional(t.string) }, { unknownKeys });
const B = (unknownKeys?) => t.struct({ b: t.number }, { unknownKeys });
const Chain = t.struct({ next: t.optional(t.lazy(() => Chain)) });
const toNumber = t.step(Number);

describe.each([
  ["a note", (type) => t.annotate(type, { description: "Noted" })],
  ["a message", (type) => t.withMessage(type, "Wrong")],
  ["a brand", (type) => t.brand(type, "Id")],
])("%s", (_, label) => {
  test.each([
    ["a side, for a tool", toolOf, (on) => on(A()).and(B())],
    ["both sides and a check", toolOf, (on) => t.nonEmpty.and(on(A()).and(on(on(B()))))],
    ["an intersection with a label inside", toolOf, (on) => on(on(A()).and(B())).and(B())],
    ["a field of a side", toolOf, (on) => t.struct({ x: on(A()) }).and(t.struct({ x: B() }))],
    ["a rejecting side", openApiOf, (on) => on(A("reject")).and(B())],
    ["the side beside a rejecting one", outputOf, (on) => A("reject").and(on(B()))],
    ["a recursive root", toolOf, (on) => on(Chain)],
    ["the keys of a hash", openApiOf, (on) => t.hashOf(on(t.string), t.number)],
    ["an item of a tuple", openApiOf, (on) => t.tuple(on(t.number), t.number)],
    ["an item of a tuple, for a tool", toolOf, (on) => t.tuple(on(t.number), t.number)],
    ["a function that is read", openApiOf, (on) => t.string.pipe(on(toNumber))],
    ["a function that is written", outputOf, (on) => t.string.pipe(on(toNumber), t.number)],
    ["a pipe in a pipe", outputOf, (on) => on(t.string.pipe(toNumber)).pipe(t.number)],
    ["tidying after a function", openApiOf, (on) => t.number.pipe(String, on(t.trim))],
    ["unknown before a Type", toolOf, (on) => on(t.unknown).pipe(t.string)],
  ])("around %s changes only the notes", (_, schemaOf, make) => {
    expect(withoutNotes(schemaOf(make(label)))).toEqual(withoutNotes(schemaOf(make((it) => it))));
  });

  test.each(["strip", "keep", "reject"])("around a side that may %s keys reads null", (policy) => {
    for (const type of [label(A(policy)).and(B()), label(A()).and(B(policy))]) {
      expect(t.toolSchema(type).parse({ a: null, b: 1 })).toStrictEqual({ b: 1 });
      const Sum = t.define("Sum", { none: {}, one: { x: type, more: t.optional(t.self) } });
      const value = { type: "one", x: { a: null, b: 1 }, more: { type: "none" } };
      expect(t.toolSchema(Sum).parse({ value })).toEqual(Sum.one({ x: { b: 1 }, more: Sum.none }));
    }
  });
});

test("merged sides keep their descriptions, and no title or example", () => {
  const first = t.annotate(A("reject"), { title: "A", description: "One", examples: [{}] });
  const both = first.and(t.brand(t.annotate(B(), { description: "Two" }), "B"));
  const plain = A("reject").and(B());
  expect(toolOf(both)).toEqual({ ...toolOf(plain), description: "One; Two" });
  expect(openApiOf(both)).toEqual({ ...openApiOf(plain), description: "One; Two" });
});

test("sides that an allOf can hold stay apart", () => {
  expect(openApiOf(t.annotate(A(), { title: "A" }).and(B()))).toEqual({
    allOf: [{ ...openApiOf(A()), title: "A" }, openApiOf(B())],
  });
});

test("a schema of the user's is more than a label", () => {
  const own = t.annotate(A("reject"), { jsonSchema: { type: "object" } });
  expect(() => openApiOf(own.and(B()))).toThrow("cannot express");
});

test("a described recursive struct is the root of a tool, and is read there", () => {
  const tool = t.toolSchema(t.annotate(Chain, { description: "A chain" }));
  expect(tool.jsonSchema).toEqual({ ...toolOf(Chain), description: "A chain" });
  expect(tool.parse({ next: { next: null } })).toEqual({ next: {} });
});

test("a described Type that stands only for itself is no object", () => {
  const Loop = t.annotate(
    t.lazy(() => Loop),
    { description: "A loop" },
  );
  expect(toolOf(Loop).required).toEqual(["value"]);
});
