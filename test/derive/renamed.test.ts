// What is derived from a Type with other keys reads and writes those keys too.
import * as t from "sumguard";
import { expect, test } from "vitest";
import { issuesOf, sent } from "../sum/layout/support.js";

const snake = (type) => t.withKeys(type, "snake_case");
const ISO = "1970-01-01T00:00:00.000Z";
const fields = { orderId: t.integer };

test.each([
  ["a struct", t.struct(fields), {}],
  ["a named struct", t.defineStruct("Order", fields), {}],
  ["a sum", t.define("Order", { placed: fields }), { type: "placed" }],
  ["a lazy struct", t.lazy(() => t.struct(fields)), {}],
])("extend gives the style of %s to the new fields, at any depth", (_, type, tag) => {
  const Shipped = t.extend(snake(type), {
    shipTo: t.struct({ postCode: t.optional(t.string) }),
    sentAt: t.date,
  });
  const data = { ...tag, order_id: 1, ship_to: { post_code: "N1" }, sent_at: ISO };
  const value = { ...tag, orderId: 1, shipTo: { postCode: "N1" }, sentAt: new Date(ISO) };
  expect([Shipped.parse(data), sent(Shipped, value)]).toStrictEqual([value, data]);
});

test("a given key stays with a field that extend replaces, and goes with one that is omitted", () => {
  const Order = t.withKeys(t.struct({ ...fields, note: t.string }), { orderId: "_id" });
  expect(t.extend(Order, { orderId: t.string }).parse({ _id: "a", note: "" })).toEqual({
    orderId: "a",
    note: "",
  });
  expect(t.omit(Order, "orderId").parse({ _id: 1, note: "" })).toEqual({ note: "" });
});

test("extend refuses a field that would be sent as another is", () => {
  expect(() => t.extend(snake(t.struct(fields)), { orderID: t.string })).toThrow(
    "orderId and orderID would both be order_id",
  );
});

test("no style changes the tag of a struct that was derived from a sum", () => {
  const Patch = t.withKeys(t.partial(t.define("Order", { placed: fields })), "PascalCase");
  expect(sent(Patch, { type: "placed", orderId: 1 })).toEqual({ type: "placed", OrderId: 1 });
});

const tree = (wrap) => {
  const Tree = wrap(t.struct({ nodeId: t.integer, subTrees: t.arrayOf(t.lazy(() => Tree)) }));
  return Tree;
};

test.each([
  ["deepPartial outside", t.deepPartial(snake(tree((type) => type)))],
  ["the style outside", snake(t.deepPartial(tree((type) => type)))],
  ["the style in the cycle", t.deepPartial(tree(snake))],
  ["both in the cycle", tree((type) => t.deepPartial(snake(type)))],
])("a recursive struct is renamed and loosened at every level, with %s", (_, Patch) => {
  const data = { sub_trees: [{ node_id: 2, sub_trees: [{}, { node_id: 3 }] }] };
  const patch = { subTrees: [{ nodeId: 2, subTrees: [{}, { nodeId: 3 }] }] };
  expect([Patch.parse(data), sent(Patch, patch)]).toStrictEqual([patch, data]);
  expect(issuesOf(Patch, { sub_trees: [{ sub_trees: [{ node_id: "" }] }] })).toMatchObject([
    expect.stringContaining("sub_trees.0.sub_trees.0.node_id: expected integer"),
  ]);
});
