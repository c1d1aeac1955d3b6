import { createAdaptorServer } from "@hono/node-server";
import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { hc } from "hono/client";
import * as t from "sumguard";
import { expect, expectTypeOf, test } from "vitest";
import { Drink, price, Size, SPOILED, SPOILED_ISSUES, STEEPED } from "./drinks.js";
import { listen } from "./loopback.js";
import {
  classDraft,
  ClassOrder,
  classPlaced,
  ClassStatus,
  draft,
  Order,
  placed,
  Status,
  summary,
  type Pay,
} from "./orders.js";

const Search = t.coerce(t.struct({ page: t.integer, size: t.optional(Size) }));

const app = new Hono()
  .post("/orders", sValidator("json", Drink), (c) => {
    const drink = c.req.valid("json");
    expectTypeOf(drink).toEqualTypeOf<Drink>();
    return c.json({ price: price(drink), drink }, 201);
  })
  .get("/orders", sValidator("query", Search), (c) => {
    const { page, size } = c.req.valid("query");
    expectTypeOf(page).toEqualTypeOf<number>();
    return c.json({ next: page + 1, isLarge: size === Size.large });
  });

const url = await listen(createAdaptorServer(app));
const { orders } = hc<typeof app>(url);

test("a handler gets a real variant from JSON", async () => {
  const response = await orders.$post({ json: { type: "coffee", size: "large" } });
  if (response.status !== 201) throw new Error(await response.text());
  const body = await response.json();
  expectTypeOf(body.price).toEqualTypeOf<number>();
  expectTypeOf(body.drink.type).toEqualTypeOf<"water" | "coffee" | "tea">();
  expect(body).toEqual({ price: 250, drink: { type: "coffee", size: "large", shots: 1 } });
});

test("a variant goes there and back, Date and all", async () => {
  const tea = Drink.tea({ leaf: "sencha", steepedAt: STEEPED });
  const response = await orders.$post({ json: tea });
  if (response.status !== 201) throw new Error(await response.text());
  expect(Drink.parse((await response.json()).drink)).toStrictEqual(tea);
});

test("a bad body does not compile, and is answered with its issues", async () => {
  // @ts-expect-error There is no such size.
  const response = await orders.$post({ json: { ...SPOILED, type: "coffee", size: "huge" } });
  expect(response.status).toBe(400);
  expect(await response.json()).toMatchObject({ data: SPOILED, error: SPOILED_ISSUES });
});

test("a query string is read through coerce", async () => {
  expect(await (await fetch(`${url}/orders?page=2&size=LARGE`)).json()).toEqual({
    next: 3,
    isLarge: true,
  });
  expect((await fetch(`${url}/orders?page=two`)).status).toBe(400);
});

const shop = new Hono()
  .get("/plain", sValidator("query", t.struct({ status: Status })), (c) =>
    c.json(Status.match(c.req.valid("query").status, { draft, placed })),
  )
  .get("/exact", sValidator("query", t.struct({ status: t.literal(...Status.names) })), (c) =>
    c.json(c.req.valid("query")),
  )
  .post("/plain", sValidator("json", Order), (c) => c.json(c.req.valid("json")))
  .get("/classes", sValidator("query", t.struct({ status: ClassStatus })), (c) =>
    c.json(c.req.valid("query").status.match({ draft: classDraft, placed: classPlaced })),
  );
const client = hc<typeof shop>(await listen(createAdaptorServer(shop)));

test("a plain enum goes in a query, and a plain sum comes back with its types", async () => {
  const response = await client.plain.$get({ query: { status: Status.placed } });
  if (!response.ok) throw new Error(await response.text());
  const order = await response.json();

  expect(summary(order)).toBe("paid by 1234");
  expectTypeOf(order.pay).toEqualTypeOf<Pay>();
  // @ts-expect-error The member is misspelt.
  expect(order.pay.type === "card" && order.pay.lats4).toBeUndefined();
});

test("a plain sum goes there and back in a body", async () => {
  expect(await (await client.plain.$post({ json: placed })).json()).toStrictEqual(placed);
});

test("a misspelt name in a query is refused, and with literal does not compile", async () => {
  expect((await client.plain.$get({ query: { status: "plcaed" } })).status).toBe(400);
  // @ts-expect-error There is no such status.
  expect((await client.exact.$get({ query: { status: "plcaed" } })).status).toBe(400);
});

test("an enum of define goes in a query as its type, and the reply is parsed", async () => {
  const response = await client.classes.$get({ query: { status: ClassStatus.placed.type } });
  expect(ClassOrder.parse(await response.json())).toStrictEqual(classPlaced);
});
