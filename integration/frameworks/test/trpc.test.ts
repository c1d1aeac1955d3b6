import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import * as t from "sumguard";
import { expect, expectTypeOf, test } from "vitest";
import { Drink, price, Size, SPOILED, SPOILED_ISSUES, STEEPED } from "./drinks.js";
import { listen } from "./loopback.js";

class Customer extends t.defineStruct("Customer", { name: t.string }) {
  greet() {
    return `Hello, ${this.name}`;
  }
}

const Stage = t.define("Stage", ["parse", "run"]);

const { router, procedure } = initTRPC.create({
  errorFormatter: ({ shape, error: { cause } }) => ({
    ...shape,
    data: { ...shape.data, issues: cause instanceof t.ValidationError ? cause.issues : [] },
  }),
});

const routes = router({
  price: procedure.input(Drink).query(({ input }) => {
    expectTypeOf(input).toEqualTypeOf<Drink>();
    return price(input);
  }),
  echo: procedure
    .input(Drink)
    .output(Drink)
    .mutation(({ input }) => input),
  stage: procedure.input(t.json(Stage)).query(({ input }) => input === Stage.parse),
  greet: procedure
    .input(Customer)
    .query(({ input }) => (input instanceof Customer ? input.greet() : "")),
});

const url = await listen(createHTTPServer({ router: routes }));
const client = createTRPCClient<typeof routes>({ links: [httpLink({ url })] });

test("a procedure takes a variant, its JSON form or its name", async () => {
  const prices = await Promise.all([
    client.price.query(Drink.coffee({ size: Size.small, shots: 2 })),
    client.price.query({ type: "tea", leaf: "sencha" }),
    client.price.query("water"),
  ]);
  expectTypeOf(prices).toEqualTypeOf<[number, number, number]>();
  expect(prices).toEqual([300, 300, 0]);
});

test("a variant comes back as JSON, which parses", async () => {
  const tea = Drink.tea({ leaf: "sencha", steepedAt: STEEPED });
  const reply = await client.echo.mutate(tea);
  expectTypeOf(reply.type).toEqualTypeOf<"water" | "coffee" | "tea">();
  expectTypeOf(reply).not.toExtend<Drink>();
  expect(Drink.parse(reply)).toStrictEqual(tea);
});

test("a named struct gives the procedure an instance of the subclass", async () => {
  expect(await client.greet.query({ name: "world" })).toBe("Hello, world");
});

test("a sum whose variant hides parse works inside json", async () => {
  expect(await client.stage.query("parse")).toBe(true);
});

test("a bad input does not compile, and is answered with its issues", async () => {
  // @ts-expect-error There is no such size.
  const reply = client.price.query({ ...SPOILED, type: "coffee", size: "huge" });
  await expect(reply).rejects.toMatchObject({
    message: expect.stringContaining("size: expected"),
    data: { code: "BAD_REQUEST", httpStatus: 400, issues: SPOILED_ISSUES },
  });
});
