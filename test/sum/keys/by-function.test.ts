import * as t from "sumguard";
import { expect, test, vi } from "vitest";
import { issuesOf, sent } from "../layout/support.js";

const spell = (key: string) => key.replace(/IDs?$|[A-Z]|\d+/g, (word) => `_${word.toLowerCase()}`);

const Team = t.struct({
  userIDs: t.arrayOf(t.integer),
  office: t.struct({ addressLine1: t.string }),
});
const team = { userIDs: [1], office: { addressLine1: "Mill Lane" } };
const form = { user_ids: [1], office: { address_line_1: "Mill Lane" } };

test("a function spells each key, at any depth", () => {
  const Sent = t.withKeys(Team, spell);
  expect([Sent.parse(form), Sent.parse(team), sent(Sent, team)]).toEqual([team, team, form]);
  expect(issuesOf(Sent, { ...form, office: { address_line_1: 1 } })[0]).toMatch(
    /^office.address_line_1:/,
  );
  expect(t.toJSONSchema(Sent).required).toEqual(["user_ids", "office"]);
  expect(t.coerce(Sent).parse({ user_ids: "1", "office.address_line_1": "Mill Lane" })).toEqual(
    team,
  );
});

test("it is a style: a part keeps its own, and a given key wins", () => {
  const Org = t.struct({ mainTeam: t.withKeys(Team, spell) });
  expect(sent(t.withKeys(Org, "PascalCase"), { mainTeam: team })).toEqual({ MainTeam: form });
  const Outer = t.struct({
    ownerID: t.integer,
    lastRow: t.withKeys(t.struct({ rowId: t.integer }), "kebab-case"),
  });
  expect(
    sent(t.withKeys(t.withKeys(Outer, { ownerID: "by" }), spell), {
      ownerID: 1,
      lastRow: { rowId: 2 },
    }),
  ).toEqual({
    by: 1,
    last_row: { "row-id": 2 },
  });
});

test("it is asked once for each key, with the key alone", () => {
  const counted = vi.fn(spell);
  const Tree = t.define("Tree", { fork: { subTrees: t.arrayOf(t.self), nodeID: t.integer } });
  const Sent = t.withKeys(Tree, counted);
  sent(
    Sent,
    Sent.parse({
      type: "fork",
      node_id: 1,
      sub_trees: [{ type: "fork", node_id: 2, sub_trees: [] }],
    }),
  );
  expect(counted.mock.calls.toSorted()).toEqual([["nodeID"], ["subTrees"]]);
});

test("any text may be a key", () => {
  const Sent = t.withKeys(t.struct({ a: t.integer, b: t.integer }), (key) =>
    key === "a" ? "__proto__" : '"];//',
  );
  const text = JSON.stringify(t.encode(Sent, { a: 1, b: 2 }));
  expect([text, t.jsonText(Sent).parse(text)]).toEqual([
    '{"__proto__":1,"\\"];//":2}',
    { a: 1, b: 2 },
  ]);
});

test.each([
  [() => undefined, "for the key userIDs it gave undefined"],
  [() => BigInt("a"), "for the key userIDs it threw"],
  [() => "same", "would both be same"],
])("a wrong function is a DefinitionError, behind lazy too: %#", (wrong, words) => {
  const Row = t.struct({ userIDs: t.integer, other: t.integer });
  const late = t.withKeys(
    t.lazy(() => Row),
    wrong as never,
  );
  for (const run of [() => t.withKeys(Row, wrong as never), () => late.is({})]) {
    expect(run).toThrow(t.DefinitionError);
    expect(run).toThrow(words);
  }
});
