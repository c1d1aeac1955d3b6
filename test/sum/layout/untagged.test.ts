import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { sent } from "./support.js";

const untagged = (Sum) => t.withLayout(Sum, { kind: "untagged" } as never);
const id = t.integer;
const failure = { id: 1, error: { code: -1 } };

describe.each([
  ["unknown", { id, result: t.unknown }],
  ["optional", { id, result: t.optional(t.string) }],
  ["a default", { id, result: t.withDefault(t.string, "none") }],
  ["under json", [{ body: t.json(t.struct({ id, result: t.optional(t.date) })) }]],
  ["in a struct", [{ body: t.struct({ id, result: t.unknown }) }]],
])("a variant whose absent member is %s", (_, ok) => {
  const Reply = t.define("Reply", { ok, err: { id, error: t.object } } as never) as never;
  const Sent = untagged(Reply);

  test("gives way to a later one whose members are there", () => {
    expect(Sent.parse(failure).type).toBe("err");
    expect(sent(Sent, Sent.parse(failure))).toEqual(failure);
    expect(t.coerce(Sent).parse(new URLSearchParams("id=1&error.code=x")).type).toBe("err");
  });

  test("still takes what no later one keeps more of", () => {
    for (const input of [{ id: 1 }, { id: 1, other: 2 }, { id: 1, error: 2 }])
      expect(Sent.parse(input).type).toBe("ok");
  });
});

test("a variant whose members are all there wins, though a later one would keep more", () => {
  const Note = t.define("Note", { short: { id }, long: { id, text: t.string } });
  expect(untagged(Note).parse({ id: 1, text: "a" })).toEqual(Note.short({ id: 1 }));
});

test("of several that lack a member, the one that keeps the most wins, and never the fallback", () => {
  const maybe = t.optional(t.integer);
  const Row = t.define(
    "Row",
    {
      a: { a: maybe },
      ab: { b: maybe, x: maybe },
      abc: { b: maybe, c: maybe, x: maybe },
      other: ["sent"],
    },
    { fallback: "other" },
  );
  const inputs = [{}, { z: 1 }, { b: 1 }, { b: 1, c: 1 }];
  expect(inputs.map((input) => untagged(Row).parse(input).type)).toEqual(["a", "a", "ab", "abc"]);
  expect(() => t.encode(untagged(Row), Row.abc({ b: 1 }))).toThrow("would come back as Row.ab");
});

test("a limit in a later variant ends the call, though an earlier one fits", () => {
  const Tree = t.define("Tree", { leaf: { id: t.unknown }, fork: { next: t.self } });
  const cycle = { next: {} };
  cycle.next = cycle;
  expect(() => untagged(Tree).parse(cycle)).toThrow("less nesting");
});

test("a later variant with all its members wins a tie, if it has a key that the first would drop", () => {
  const Reply = t.define("Reply", {
    ok: { id, result: t.unknown },
    bare: { id },
    err: { error: t.object },
  });
  expect([failure, { id: 1, other: 2 }].map((input) => untagged(Reply).parse(input).type)).toEqual([
    "err",
    "ok",
  ]);
});
