import Fastify from "fastify";
import * as t from "sumguard";
import { expect, test } from "vitest";
import { Drink, price } from "./drinks.js";

const Order = t.struct({ drink: Drink, at: t.date });
const Receipt = t.struct({ id: t.bigint, cents: t.integer, drink: Drink, tags: t.setOf(t.string) });
const order = { drink: { type: "coffee", size: "small" }, at: "2026-01-31T09:00:00Z" };

function createApp() {
  const response = { 200: t.toJSONSchema(Receipt, { target: "draft-07", side: "output" }) };
  // In its strict mode, Ajv refuses a schema that has a default inside a variant.
  return Fastify({ ajv: { customOptions: { strictSchema: false } } }).post(
    "/orders",
    { schema: { body: t.toJSONSchema(Order, { target: "draft-07" }), response } },
    ({ body }) => {
      const { drink } = t.json(Order).parse(body);
      return t.encode(Receipt, { id: 2n ** 60n, cents: price(drink), drink, tags: new Set(["a"]) });
    },
  );
}

test("a body is checked by its schema, and an encoded reply is written by its own", async () => {
  const reply = await createApp().inject({ method: "POST", url: "/orders", body: order });
  expect(t.jsonText(Receipt).parse(reply.body)).toEqual({
    id: 2n ** 60n,
    cents: 250,
    drink: Drink.parse(order.drink),
    tags: new Set(["a"]),
  });
});

test("a bad body is refused before the handler", async () => {
  const body = { ...order, drink: { type: "juice" } };
  expect((await createApp().inject({ method: "POST", url: "/orders", body })).statusCode).toBe(400);
});

test("null stays null, though Fastify coerces what does not fit", async () => {
  const Patch = t.struct({
    note: t.nullable(t.string),
    count: t.union(t.integer, t.null),
    either: t.nullable(t.union(t.boolean, t.string)),
    tags: t.nullable(t.arrayOf(t.string)),
    size: t.nullable(t.define("Size", ["small", "large"])),
    drink: t.nullable(t.struct({ name: t.string })),
  });
  const schema = t.toJSONSchema(Patch, { target: "draft-07" });
  const app = Fastify({ ajv: { customOptions: { allowUnionTypes: true } } }).post(
    "/",
    { schema: { body: schema, response: { 200: schema } } },
    ({ body }) => body,
  );
  const body = Object.fromEntries(Object.keys(t.fieldsOf(Patch)).map((key) => [key, null]));
  expect((await app.inject({ method: "POST", url: "/", body })).json()).toEqual(body);
});
