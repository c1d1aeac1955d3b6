import { Validator } from "@seriousme/openapi-schema-validator";
import * as t from "sumguard";
import { expect, test } from "vitest";
import { Drink } from "./drinks.js";

class Gone extends t.defineError("Gone", { id: t.cuid }) {}
const Menu = t.define("Menu", { item: { drink: Drink }, section: { entries: t.arrayOf(t.self) } });
const User = t.struct({
  name: t.annotate(t.string.pipe(t.trim, t.nonEmpty, t.refine(Boolean)), {
    description: "Shown",
    examples: ["Ada"],
  }),
  age: t.nullable(t.integer.pipe(t.positive)),
  usual: t.nullable(Drink),
  place: t.tuple(t.number, t.number),
  photo: t.optional(t.bytes),
});
const Order = t.withKeys(
  t.struct({ placedAt: t.date, theMenu: Menu }, { rest: t.string }),
  "snake_case",
);
const Reply = t.result(t.arrayOf(User), Gone);

function documentFor(
  openapi: string,
  target: t.JsonSchemaOptions["target"],
  side: "input" | "output",
) {
  const content = { "application/json": { schema: { $ref: "#/components/schemas/Reply" } } };
  return {
    openapi,
    info: { title: "Café", version: "1" },
    paths: { "/users": { get: { responses: { 200: { description: "The users", content } } } } },
    components: {
      schemas: t.toJSONSchemas(
        { User, Drink, Order, Gone, Reply },
        { target, side, unrepresentable: "skip" },
      ),
    },
  };
}

test.each([
  ["3.0.3", "openapi-3.0"],
  ["3.1.0", "openapi-3.1"],
] as const)(
  "a document of OpenAPI %s is valid, and its references resolve",
  async (version, target) => {
    for (const side of ["input", "output"] as const) {
      const validator = new Validator();
      expect(await validator.validate(documentFor(version, target, side))).toEqual({ valid: true });
      expect(() => validator.resolveRefs()).not.toThrow();
    }
  },
);

test("the validator would have noticed the wrong dialect", async () => {
  expect((await new Validator().validate(documentFor("3.0.3", "openapi-3.1", "input"))).valid).toBe(
    false,
  );
});
