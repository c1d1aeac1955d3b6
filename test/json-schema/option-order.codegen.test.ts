// A serializer writes a value with the first option that fits, so no option may cut a later one's keys.
import serializerOf from "fast-json-stringify";
import * as t from "sumguard";
import { expect, test } from "vitest";

const Small = t.struct({ id: t.string });
const Large = t.struct({ id: t.string, note: t.string });
const Event = t.define("Event", { noted: { id: t.string, note: t.string } });
const noted = Event.noted({ id: "a", note: "n" });
const large = { id: "a", note: "n" };
const schemaOf = (type, side) => t.toJSONSchema(type, { target: "draft-07", side });

test.each([
  [Small.or(Large), large],
  [Small.or(t.nullable(Large)), large],
  [Small.or(t.annotate(Small, {}).and(t.struct({ note: t.string }))), large],
  [Small.or(Event), noted],
  [t.struct({}).or(t.withLayout(Event, { kind: "adjacent", content: "c" })), noted],
  [t.struct({}).or(t.withLayout(Event, { kind: "external" })), noted],
])("%s loses no key", (type, value) => {
  const data = t.encode(type, value);
  expect(JSON.stringify(data)).toContain('"note":"n"');
  expect(JSON.parse(serializerOf(schemaOf(type, "output"))(data))).toEqual(data);
});

test("options keep their order on the input side, and where a tag tells them apart", () => {
  const tagged = (kind, fields) => t.struct({ kind: t.literal(kind), ...fields });
  const Tagged = tagged("a", {}).or(tagged("b", { note: t.string }));
  const firstKeys = ({ anyOf }) => Object.keys(anyOf[0].properties);
  expect(firstKeys(schemaOf(Small.or(Large), "input"))).toEqual(["id"]);
  expect(firstKeys(schemaOf(Tagged, "output"))).toEqual(["kind"]);
});

test("the tag of an adjacent layout tells options apart too", () => {
  const Idle = t.withLayout(t.define("Idle", { idle: {} }), { kind: "adjacent", content: "c" });
  const { anyOf } = schemaOf(
    Idle.or(t.struct({ type: t.literal("busy"), note: t.string })),
    "output",
  );
  expect(anyOf.map(({ required }) => required)).toEqual([["type"], ["type", "note"]]);
});

test("an option whose schema is the user's own keeps its place", () => {
  const Own = t.annotate(Large, { jsonSchema: { type: "object" } });
  expect(schemaOf(Small.or(Own), "output").anyOf[1]).toEqual({ type: "object" });
});

test.each([
  ["unknown", { id: t.integer, result: t.unknown }],
  ["optional", { id: t.integer, result: t.optional(t.string) }],
  ["in a struct", [{ body: t.struct({ id: t.integer, result: t.unknown }) }]],
])("an untagged variant whose member is %s does not take a later one's data", (_, ok) => {
  const Reply = t.define("Reply", { ok, err: { id: t.integer, error: t.object } });
  const Sent = t.withLayout(Reply, { kind: "untagged" });
  const schema = t.toJSONSchema(Sent, { target: "draft-07", side: "output" });
  const data = { id: 1, error: { code: -1 } };
  expect(JSON.parse(serializerOf(schema)(data))).toEqual(data);
});
