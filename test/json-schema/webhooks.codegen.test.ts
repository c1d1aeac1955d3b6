import events from "@octokit/webhooks-examples" with { type: "json" };
import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { TARGETS, validatorOf } from "./validators.js";

const User = t.struct({
  login: t.string.pipe(t.nonEmpty),
  id: t.integer.pipe(t.positive),
  html_url: t.string.pipe(t.startsWith("https://")),
  type: t.define("UserType", ["User", "Bot", "Organization"]),
});
const Label = t.struct({ name: t.string, color: t.string.pipe(t.pattern(/^[\da-f]{6}$/)) });
const Issue = t.struct({
  number: t.integer,
  user: User,
  labels: t.withDefault(t.arrayOf(Label), []),
  assignee: t.nullish(User),
  state: t.optional(t.define("State", ["open", "closed"])),
  created_at: t.date,
  closed_at: t.nullable(t.date),
  body: t.nullable(t.string),
});
const common = { issue: Issue, sender: User };
const IssuesEvent = t.define(
  "IssuesEvent",
  {
    opened: common,
    edited: common,
    labeled: { ...common, label: Label },
    assigned: { ...common, assignee: User },
    other: {},
  },
  { tag: "action", fallback: "other" },
);

const SPOILERS = [undefined, null, "", "closed", 0, 1.5, [], {}];

/** Each copy of `payload` with one wrong value, at the places that `kept` has. */
function spoiled(payload, kept) {
  if (typeof payload !== "object" || !payload || typeof kept !== "object" || !kept) return [];
  return Object.keys(kept).flatMap((key) =>
    [...SPOILERS, ...spoiled(payload[key], kept[key])].map((value) => {
      if (Array.isArray(payload)) return payload.with(Number(key), value ?? null);
      const copy = { ...payload, [key]: value };
      if (value === undefined) Reflect.deleteProperty(copy, key);
      return copy;
    }),
  );
}

// The payloads of other events are near misses: many share an action or an issue.
const recorded = events.flatMap(({ examples }) => examples);
const issues = events.find(({ name }) => name === "issues").examples;
const written = issues.map((payload) => IssuesEvent.parse(payload).toJSON());
const copies = issues.flatMap((payload, i) => spoiled(payload, written[i]));

describe.each(TARGETS)("%s", (target) => {
  test.each([
    ["every recorded webhook", recorded],
    ["spoiled copies", copies],
  ])("Ajv and the sum agree on %s", (_, payloads) => {
    const fits = validatorOf(t.toJSONSchema(IssuesEvent, { target }), target);
    const verdicts = payloads.map(IssuesEvent.is);
    expect(new Set(verdicts).size).toBe(2);
    expect(payloads.map((payload) => fits(payload))).toEqual(verdicts);
  });

  test("the output side accepts each event as it is written", () => {
    const fits = validatorOf(t.toJSONSchema(IssuesEvent, { target, side: "output" }), target);
    expect(written.length).toBeGreaterThan(20);
    expect(written.filter((data) => !fits(data))).toEqual([]);
  });
});
