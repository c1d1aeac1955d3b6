// A layout reads a plain copy of a variant, but never in place of what it could have written itself.
import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { sent } from "./support.js";

const Event = t.define(
  "Event",
  { closed: {}, opened: [{ at: t.optional(t.integer) }], other: { raw: t.unknown } },
  { fallback: "other" },
);
const Size = t.define("Size", ["small", "large", "unknown"], { fallback: "unknown" });

describe.each<t.SumLayout>([
  { kind: "internal", tags: {} },
  { kind: "internal", tag: "t" },
  { kind: "adjacent", content: "c" },
  { kind: "external" },
  { kind: "untagged" },
])("%j", (layout) => {
  test.each([
    [Event, Event.closed],
    [Event, Event.opened(5)],
    [Event, Event.opened(undefined)],
    [Event, Event.other({ raw: { type: "moved" } })],
    [Size, Size.large],
  ])("reads a copy of %s: %s", (Sum, variant) => {
    const Sent = t.withLayout(Sum, layout);
    const Holder = t.define("Holder", { of: { member: Sent } });
    for (const copyOf of [structuredClone, t.toPlain]) {
      expect(Sent.parse(copyOf(variant))).toStrictEqual(variant);
      expect(Holder.parse(copyOf(Holder.of({ member: variant }))).member).toStrictEqual(variant);
    }
  });
});

test("a renamed tag does not turn a copy into the fallback", () => {
  const Code = t.withLayout(Size, { kind: "external", tags: { small: "S" } });
  expect(["small", "S", "tiny"].map(Code.parse)).toEqual([Size.small, Size.small, Size.unknown]);
  const Sent = t.withLayout(Event, { kind: "internal", tags: { opened: 1 } });
  expect(Sent.parse({ type: "opened", at: 5 })).toStrictEqual(Event.opened(5));
  for (const raw of [
    { type: "opened", at: "5" },
    { type: "opened", at: 5, more: 1 },
  ])
    expect([Sent.parse(raw), sent(Sent, Event.other({ raw }))]).toEqual([
      Event.other({ raw }),
      raw,
    ]);
  expect(() => sent(Sent, Event.other({ raw: { type: "opened", at: 5 } }))).toThrow(
    "would come back as Event.opened",
  );
});

test("what the layout could have written is read as that", () => {
  const Swapped = t.withLayout(Size, {
    kind: "external",
    tags: { small: "large", large: "small" },
  });
  expect(Swapped.parse("small")).toBe(Size.large);
  const Box = t.define("Box", { any: [{ value: t.object }] });
  const value = { type: "any", value: {} };
  expect(t.withLayout(Box, { kind: "untagged" }).parse(value)).toEqual(Box.any(value));
});

test("a limit that a copy passes is final, and a rule names a copy's keys", () => {
  const Chain = t.define("Chain", { end: {}, link: { next: t.self } }, { fallback: "end" });
  const Sent = t.withLayout(Chain, { kind: "adjacent", content: "c" });
  const cycle = { type: "link", next: {} };
  cycle.next = cycle;
  expect(Sent.validate(cycle).error.issues[0].code).toBe("too_deep");
  const Refused = Sent.pipe(t.refine(() => false, "no", { path: ["next"] }));
  expect(Refused.validate({ type: "link", next: Chain.end }).error.issues[0].path).toEqual([
    "next",
  ]);
});

test("a copy whose member has the key of the layout's tag is not read by that member", () => {
  const Step = t.define("Step", { stop: {}, go: { op: t.string } });
  const Sent = t.withLayout(Step, { kind: "adjacent", tag: "op", content: "d" });
  expect(Sent.parse({ type: "go", op: "stop" })).toStrictEqual(Step.go({ op: "stop" }));
  expect(Sent.parse({ op: "stop" })).toBe(Step.stop);
});

test.each<t.SumLayout>([
  { kind: "internal", tag: "t" },
  { kind: "adjacent", content: "c" },
  { kind: "external" },
  { kind: "untagged" },
])("a copy that has lost its absent members to JSON is still that variant: %j", (layout) => {
  const Query = t.define("Query", {
    all: { limit: t.optional(t.integer) },
    page: { cursor: t.optional(t.string), limit: t.optional(t.integer) },
  });
  const query = Query.page({ limit: 5 });
  expect(t.withLayout(Query, layout).parse(JSON.parse(JSON.stringify(query)))).toEqual(query);
});
