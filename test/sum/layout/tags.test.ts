import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { issuesOf, sent } from "./support.js";

describe("boolean tags", () => {
  const Reply = t.define("Reply", { posted: { channel: t.string }, failed: { error: t.string } });
  const tags = { posted: true, failed: false };
  const Sent = t.withLayout(Reply, { kind: "internal", tag: "ok", tags });

  test("a reply that is tagged by ok is read and written back", () => {
    const forms = [
      { ok: true, channel: "C1" },
      { ok: false, error: "not_in_channel" },
    ];
    const replies = [Reply.posted({ channel: "C1" }), Reply.failed({ error: "not_in_channel" })];
    expect(forms.map(Sent.parse)).toStrictEqual(replies);
    expect(replies.map((reply) => sent(Sent, reply))).toEqual(forms);
  });

  test("nothing else passes for one, but a form may spell it", () => {
    for (const ok of ["true", 1, 0, null, "posted"])
      expect(issuesOf(Sent, { ok, channel: "C1", error: "" })[0]).toMatch(
        /^ok: expected true \| false/,
      );
    expect(t.coerce(Sent).parse(new URLSearchParams("ok=no&error=x")).type).toBe("failed");
  });

  test("a Result takes them, beside its content", () => {
    const Outcome = t.withLayout(t.result(t.date, t.string), {
      kind: "adjacent",
      tag: "ok",
      content: "data",
      tags: { success: true, failure: false },
    });
    expect(sent(Outcome, t.Result.failure("no"))).toEqual({ ok: false, data: "no" });
    expect(Outcome.parse({ ok: true, data: "1970-01-01T00:00:00Z" })).toEqual(
      t.Result.success(new Date(0)),
    );
  });

  test("a fallback takes the other boolean, only if the layout has one", () => {
    const Open = t.define("Open", { posted: {}, other: { sent: t.object } }, { fallback: "other" });
    const tagged = (posted) =>
      t.withLayout(Open, { kind: "internal", tag: "ok", tags: { posted } });
    expect(sent(tagged(true), tagged(true).parse({ ok: false, a: 1 }))).toEqual({
      ok: false,
      a: 1,
    });
    expect(tagged(1).is({ ok: false })).toBe(false);
  });
});

describe("numbers under an external layout", () => {
  const Level = t.define("Level", ["off", "low", "high"]);
  const Code = t.withLayout(Level, { kind: "external", tags: { off: 0, low: 1, high: 2 } });

  test("an enum travels as its codes", () => {
    expect(sent(t.arrayOf(Code), [...Level.values])).toEqual([0, 1, 2]);
    expect([0, 1, { 2: null }].map(Code.parse)).toEqual(Level.values);
    expect(t.coerce(Code).parse("1")).toBe(Level.low);
    expect(t.toolSchema(t.struct({ level: Code })).jsonSchema.properties).toEqual({
      level: { type: "number", enum: [0, 1, 2] },
    });
  });

  test.each([3, "1"])("%j is none of them", (input) => {
    expect(issuesOf(Code, input)[0]).toContain("expected 0 | 1 | 2");
  });

  test("a fallback keeps an unknown code, and writes nothing that a known one would claim", () => {
    const Open = t.define("Open", { off: {}, other: ["sent"] }, { fallback: "other" });
    const Sent = t.withLayout(Open, { kind: "external", tags: { off: 0 } });
    expect([Sent.parse(7), sent(Sent, Open.other(7))]).toEqual([Open.other(7), 7]);
    for (const claimed of [0, { 0: null }])
      expect(() => t.encode(Sent, Open.other(claimed))).toThrow("would come back as Open.off");
    expect(t.withLayout(Open, { kind: "external" }).is(7)).toBe(false);
  });
});
