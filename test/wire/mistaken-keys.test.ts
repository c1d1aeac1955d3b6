// Release 0.2.0 wrote these values under the wrong keys. Users have stored them, so each must be read
// whole for ever. See samples/README.md before changing anything here.
import { readFileSync } from "node:fs";
import * as t from "sumguard";
import { describe, expect, it } from "vitest";

const snake = (type) => t.withKeys(type, "snake_case");
const kebab = (type) => t.withKeys(type, "kebab-case");
const camel = (type) => t.withKeys(type, "camelCase");
const pascal = (type) => t.withKeys(type, "PascalCase");
const same = (value) => value;
const byId = (rows) => rows.toSorted((a, b) => a.rowId - b.rowId);

// Many fields are optional, because a key that is overlooked then loses data with no issue.
const Row = t.struct({ rowId: t.integer, seenAt: t.optional(t.date) });
const LazyRow = t.lazy(() => Row);
const TextRow = t.struct({ rowId: t.string });
const Counts = t.struct({ inStock: t.integer }, { rest: t.integer });
const Sold = t.struct({ soldToday: t.integer });
const Shape = t.define("Shape", { circle: { lineWidth: t.optional(t.integer) }, point: {} });
class Account extends t.defineStruct("Account", { ownerName: t.optional(t.string) }) {}
const { Post, Author } = t.defineGroup({
  Post: { signed: { writtenBy: snake(t.ref("Author")) } },
  Author: { member: { penName: t.optional(t.string) } },
});
const Chain = t.define("Chain", {
  link: { linkId: t.optional(t.integer), nextLink: t.optional(snake(t.self)) },
});
const Reply = t.defineGeneric("Reply", (Item) => ({
  one: { theItem: snake(Item) },
  page: { thePage: snake(t.struct({ allItems: t.arrayOf(Item) })) },
  keyed: { theItem: t.withKeys(TextRow.or(Item), { rowId: "id" }) },
}));
const Box = t.defineGeneric("Box", (Item) => ({ box: { theItem: Item } }));
const Outer = t.defineGeneric("Outer", (Item) => ({
  wraps: { inner: t.withKeys(pascal(Box.of(Item)).pipe(t.rule(() => {})), { theItem: "item" }) },
}));
const Open = t.define("Open", { other: { rawInput: t.unknown } }, { fallback: "other" });
const Gone = t.defineError("Gone", { userId: t.string });
const Event = t.define("Event", { joined: {}, left: {} }, { tag: "eventType" });
const layer = { layerId: t.optional(t.integer) };

const ISO = "1970-01-01T00:00:00.000Z";
const row = { rowId: 1, seenAt: new Date(ISO) };
const snakeRow = { row_id: 1, seen_at: ISO };
const circle = Shape.circle({ lineWidth: 2 });
const post = Post.signed({ writtenBy: Author.member({ penName: "Ada" }) });
const chain = Chain.link({ linkId: 1, nextLink: Chain.link({ linkId: 2 }) });
const counts = { inStock: 1, soldToday: 2, lost: 3 };
const snakeCounts = { in_stock: 1, sold_today: 2, lost: 3 };

/** The Type and the value of each entry, and what is written for it today. */
const meanings = {
  "a style around a ref": [
    Post,
    post,
    { type: "signed", writtenBy: { type: "member", pen_name: "Ada" } },
  ],
  "a style around self": [
    Chain,
    chain,
    { type: "link", linkId: 1, nextLink: { type: "link", link_id: 2 } },
  ],
  "a style around a parameter": [
    Reply.of(Row),
    Reply.one({ theItem: row }),
    { type: "one", theItem: snakeRow },
  ],
  "a style around a struct that holds a parameter": [
    Reply.of(Row),
    Reply.page({ thePage: { allItems: [row] } }),
    { type: "page", thePage: { all_items: [snakeRow] } },
  ],
  "a given key around a parameter in a union": [
    Reply.of(Row),
    Reply.keyed({ theItem: row }),
    { type: "keyed", theItem: { id: 1, seenAt: ISO } },
  ],
  "a given key around lazy in a union": [
    t.withKeys(TextRow.or(LazyRow), { rowId: "id" }),
    row,
    { id: 1, seenAt: ISO },
  ],
  "a given key and a style around lazy in a union": [
    t.withKeys(snake(TextRow.or(LazyRow)), { rowId: "id" }),
    row,
    { id: 1, seen_at: ISO },
  ],
  "a given key around lazy in an intersection": [
    t.withKeys(t.struct({ rowId: t.integer }).and(LazyRow), { rowId: "id" }),
    row,
    { id: 1, seenAt: ISO },
  ],

  "a style around a step": [snake(Row.pipe(same)), row, snakeRow],
  "a style around a step that sorts": [
    snake(t.arrayOf(Row).pipe(byId)),
    [row, { rowId: 2 }],
    [snakeRow, { row_id: 2 }],
  ],
  "a given key around a step": [
    t.withKeys(Row.pipe(same), { rowId: "id" }),
    row,
    { id: 1, seenAt: ISO },
  ],
  "a step that adds a field after a style": [
    snake(Row).pipe((each) => ({ ...each, label: `#${each.rowId}` })),
    { ...row, label: "#1" },
    { ...snakeRow, label: "#1" },
  ],
  "a step after a style on a rest": [
    snake(Counts).pipe(same),
    { inStock: 1, lost: 3 },
    { in_stock: 1, lost: 3 },
  ],
  "a step after a style on a sum": [
    snake(Shape).pipe(same),
    circle,
    { type: "circle", line_width: 2 },
  ],
  "a step after a style on a named struct": [
    snake(Account).pipe(same),
    new Account({ ownerName: "Ada" }),
    { owner_name: "Ada" },
  ],
  "a step after an untagged layout": [
    t.withLayout(Shape, { kind: "untagged" }).pipe(same),
    circle,
    { lineWidth: 2 },
  ],

  "extend after a style, with a struct in the new field": [
    t.extend(snake(Row), {
      lineItems: t.arrayOf(t.struct({ unitPrice: t.withDefault(t.number, 0) })),
    }),
    { ...row, lineItems: [{ unitPrice: 5 }] },
    { ...snakeRow, line_items: [{ unit_price: 5 }] },
  ],
  "extend after a style on a named struct": [
    t.extend(snake(Account), layer),
    { ownerName: "Ada", layerId: 7 },
    { owner_name: "Ada", layer_id: 7 },
  ],
  "extend after a style on a named struct that rejects unknown keys": [
    t.extend(
      snake(t.defineStruct("Strict", { rowId: t.integer }, { unknownKeys: "reject" })),
      layer,
    ),
    { rowId: 1, layerId: 7 },
    { row_id: 1, layer_id: 7 },
  ],
  "extend after a style and a given key": [
    t.extend(t.withKeys(snake(Account), { ownerName: "owner" }), layer),
    { ownerName: "Ada", layerId: 7 },
    { owner: "Ada", layer_id: 7 },
  ],
  "extend after a style on a sum": [
    t.extend(snake(Shape), layer),
    { type: "circle", lineWidth: 2, layerId: 7 },
    { type: "circle", line_width: 2, layer_id: 7 },
  ],

  "a style around an intersection with a rest": [snake(Counts.and(Sold)), counts, snakeCounts],
  "a style around an intersection of two rests": [
    snake(Counts.and(t.struct({ soldToday: t.integer }, { rest: t.integer }))),
    counts,
    snakeCounts,
  ],
  "a style on each side of an intersection with a rest": [
    snake(Sold).and(snake(Counts)),
    counts,
    snakeCounts,
  ],
  "a given key around an intersection with a rest": [
    t.withKeys(Counts.and(Sold), { soldToday: "sold" }),
    counts,
    { inStock: 1, sold: 2, lost: 3 },
  ],

  "a style over a sum's own": [pascal(camel(Shape)), circle, { type: "circle", lineWidth: 2 }],
  "a style over a named struct's own": [
    snake(t.struct({ mainAccount: camel(Account) })),
    { mainAccount: new Account({ ownerName: "Ada" }) },
    { main_account: { ownerName: "Ada" } },
  ],
  "a style over one around a ref": [
    kebab(Post),
    post,
    { type: "signed", "written-by": { type: "member", pen_name: "Ada" } },
  ],
  "a style over one around self": [
    kebab(Chain),
    chain,
    { type: "link", "link-id": 1, "next-link": { type: "link", link_id: 2 } },
  ],
  "a style over one around a parameter": [
    kebab(Reply.of(Row)),
    Reply.one({ theItem: row }),
    { type: "one", "the-item": snakeRow },
  ],

  "PascalCase over an extended sum": [
    pascal(t.extend(Shape, layer)),
    { type: "circle", lineWidth: 2, layerId: 7 },
    { type: "circle", LineWidth: 2, LayerId: 7 },
  ],
  "PascalCase over a partial sum": [pascal(t.partial(Shape)), { type: "point" }, { type: "point" }],
  "PascalCase over an extended error": [
    pascal(t.extend(Gone, layer)),
    { type: "Gone", userId: "a", layerId: 7 },
    { type: "Gone", UserId: "a", LayerId: 7 },
  ],
  "PascalCase over an extended sum that keeps its input": [
    pascal(t.extend(Open, layer)),
    { type: "other", rawInput: { type: "moved" }, layerId: 7 },
    { type: "other", rawInput: { type: "moved" }, LayerId: 7 },
  ],
  "a given key over a style and a rule, around a generic sum of a parameter": [
    Outer.of(t.integer),
    Outer.of(t.integer).parse({
      type: "wraps",
      inner: Box.of(t.integer).parse({ type: "box", theItem: 1 }),
    }),
    { type: "wraps", inner: { type: "box", item: 1 } },
  ],
  "snake_case over a partial sum whose tag has two words": [
    snake(t.partial(Event)),
    { eventType: "left" },
    { eventType: "left" },
  ],
};

const samples = JSON.parse(
  readFileSync(new URL("samples/mistaken-keys.json", import.meta.url), "utf8"),
);

it("the file has lost no entry", () => {
  expect(Object.keys(samples)).toEqual(Object.keys(meanings));
});

describe.each(Object.entries(meanings))("%s", (name, [type, value, today]) => {
  it("is read whole as it was stored", () => {
    expect(t.json(type).parse(samples[name])).toStrictEqual(value);
  });

  it("is written with the right keys now, and read from those", () => {
    expect(t.encode(type, value)).toStrictEqual(today);
    expect(t.json(type).parse(today)).toStrictEqual(value);
  });
});
