import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { issuesOf, sent } from "./layout/support.js";

const Event = t.define(
  "Event",
  { opened: { openedAt: t.integer }, closed: {}, other: { raw: t.unknown } },
  { fallback: "other" },
);

describe.each([
  ["a sum", Event],
  ["one with renamed keys", t.withKeys(Event, "snake_case")],
])("%s whose fallback has a member", (_, Type) => {
  test.each([
    [{ type: "moved", to_here: [1] }],
    ["moved"],
    [{ type: "other", raw: 1, more: 2 }],
    [{ type: "other" }],
    ["other"],
  ])("keeps %j whole, and writes it back", (raw) => {
    expect(Type.parse(raw)).toStrictEqual(Event.other({ raw }));
    expect(sent(Type, Type.parse(raw))).toEqual(raw);
  });

  test("reads a plain copy of that variant as the variant", () => {
    const kept = Type.parse({ type: "moved" });
    expect(Type.parse(structuredClone(kept))).toStrictEqual(kept);
    expect(Type.parse(kept)).toBe(kept);
  });

  test.each([[1], [{ op: 9 }], [{ type: "other", raw: 1 }]])(
    "writes %j, which it would not keep again, as such a copy",
    (raw) => {
      expect(sent(Type, Event.other({ raw }))).toEqual({ type: "other", raw });
      expect(Type.parse(sent(Type, Event.other({ raw })))).toStrictEqual(Event.other({ raw }));
    },
  );

  test("writes nothing that would come back as another variant", () => {
    expect(() => sent(Type, Event.other({ raw: { type: "closed" } }))).toThrow();
  });

  test("still refuses a known variant that is wrong, and what has no tag", () => {
    expect([{ type: "opened" }, {}, { type: 1 }, null].filter((input) => Type.is(input))).toEqual(
      [],
    );
  });
});

test("toJSON says which variant would come back", () => {
  expect(() => JSON.stringify(Event.other({ raw: "closed" }))).toThrow(
    "Event.other would come back as closed",
  );
});

test("the member's Type checks the input, at the paths that it has", () => {
  const Rest = t.struct({ type: t.string, id: t.number }, { unknownKeys: "keep" });
  const Checked = t.define("Checked", { a: {}, other: [{ rest: Rest }] }, { fallback: "other" });
  expect(issuesOf(Checked, { type: "b", id: "1" })).toEqual(["id: expected number, got string"]);
  expect(t.coerce(Checked).parse({ type: "b", id: "1" })).toEqual(
    Checked.other({ type: "b", id: 1 }),
  );
});

test.each<[t.SumLayout, unknown, unknown]>([
  [{ kind: "internal", tag: "t" }, { t: "other", x: 1 }, { t: "closed" }],
  [
    { kind: "adjacent", tag: "op", content: "d", tags: { closed: 1 } },
    { op: 99, d: { x: 1 }, s: 4 },
    { op: 1 },
  ],
  [{ kind: "external" }, { moved: [1] }, "closed"],
  [{ kind: "untagged" }, [1], null],
])("%j passes on what it does not know", (layout, raw, claimed) => {
  const Sent = t.withLayout(Event, layout);
  expect(Sent.parse(raw)).toStrictEqual(Event.other({ raw }));
  expect(sent(Sent, Sent.parse(raw))).toEqual(raw);
  expect(() => sent(Sent, Event.other({ raw: claimed }))).toThrow(
    "would come back as Event.closed",
  );
});

test("a layout writes nothing that has no tag, and knows a fallback with no member", () => {
  expect(() => sent(t.withLayout(Event, { kind: "external" }), Event.other({ raw: 1 }))).toThrow(
    "would have no tag",
  );
  const Status = t.define("Status", ["open", "other"], { fallback: "other" });
  expect(t.withLayout(Status, { kind: "internal", tags: { open: 1 } }).parse({ type: 2 })).toBe(
    Status.other,
  );
});
