import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { Account, Drink, PORTABLE, Size } from "../json-schema/samples.js";

const foreign = (validate) => ({ "~standard": { version: 1, vendor: "acme", validate } });
const issuesOf = (type, value, options) => type.validate(value, options).error.issues;

describe("a Type as a Standard Schema", () => {
  test("has the version, the vendor and a synchronous validate, whatever its kind", () => {
    for (const type of [...Object.values(PORTABLE), Account]) {
      const { version, vendor, validate } = type["~standard"];
      expect([version, vendor]).toEqual([1, "sumguard"]);
      expect(Object.keys(validate("a"))).toEqual([type.is("a") ? "value" : "issues"]);
    }
  });

  test("gives the output", () => {
    const { value } = Drink["~standard"].validate({ type: "coffee", size: "small", shots: 1 });
    expect(value).toStrictEqual(Drink.coffee(Size.small, 1));
    expect(Account["~standard"].validate({ name: "a" }).value).toBeInstanceOf(Account);
  });

  test("gives each issue with its path, and a message without it", () => {
    const { issues } = t.arrayOf(Drink)["~standard"].validate([{ type: "tea", leaf: 1 }, 2]);
    expect(issues).toMatchObject([
      { path: [0, "leaf"], message: "expected string, got number" },
      { path: [1], message: "expected Drink, got number" },
    ]);
  });

  test("does not call through a variant's name", () => {
    const Step = t.define("Step", ["validate", "parse"]);
    expect(Step["~standard"].validate("parse")).toEqual({ value: Step.parse });
  });
});

describe("fromStandard", () => {
  const Length = t.fromStandard(z.string().transform((text) => text.length));

  test("gives the schema's output, and nests", () => {
    expect(t.arrayOf(Length).parse(["abc"])).toEqual([3]);
    expect([Length.is("a"), Length.is(1)]).toEqual([true, false]);
  });

  test("lets the schema decide about an absent key", () => {
    const type = t.struct({
      a: t.fromStandard(z.string().optional()),
      b: t.fromStandard(z.number().default(1)),
    });
    expect(type.parse({})).toStrictEqual({ b: 1 });
  });

  test("puts the schema's paths after its own", () => {
    const issues = [
      { message: "first", path: ["a", { key: 0 }] },
      { message: "second", path: [Symbol("s"), "deeper"] },
      { message: "third" },
    ];
    const type = t.struct({ at: t.fromStandard(foreign(() => ({ issues }))) });
    expect(issuesOf(type, { at: { a: [true] } })).toMatchObject([
      { code: "custom", path: ["at", "a", 0], message: "first", received: "boolean" },
      { path: ["at", "Symbol(s)", "deeper"], message: "second", received: "undefined" },
      { path: ["at"], message: "third", expected: "a value that the acme schema accepts" },
    ]);
  });

  test("keeps to maxIssues", () => {
    const { error } = t.fromStandard(z.array(z.string())).validate([1, 2, 3], { maxIssues: 2 });
    expect([error.issues.length, error.truncated]).toEqual([2, true]);
  });

  test("fails on an empty list of issues", () => {
    expect(issuesOf(t.fromStandard(foreign(() => ({ issues: [] }))), 1)).toMatchObject([
      { code: "custom", path: [] },
    ]);
  });

  test("turns a throw into an issue", () => {
    const type = t.fromStandard(
      foreign(() => {
        throw new Error("broken");
      }),
    );
    expect(issuesOf(type, 1)).toMatchObject([{ code: "custom", message: "broken" }]);
  });

  test("refuses a promise, and nothing turns that into a success", () => {
    const type = t.fromStandard(foreign(() => Promise.reject(new Error("late"))));
    expect(issuesOf(type, 1)).toMatchObject([
      { code: "async", message: expect.stringContaining("the acme schema gave a promise") },
    ]);
    expect([t.not(type).is(1), t.withFallback(type, 0).is(1)]).toEqual([false, false]);
  });

  test("gives a Type back as it is", () => {
    for (const type of [t.string, Drink, Account]) expect(t.fromStandard(type)).toBe(type);
  });

  test.each([
    [undefined],
    [null],
    [{}],
    [foreign(1)],
    [{ "~standard": { version: 2, validate() {} } }],
  ])("refuses %j", (schema) => {
    expect(() => t.fromStandard(schema)).toThrow(
      new t.DefinitionError("fromStandard: expected a Standard Schema of version 1"),
    );
  });
});

describe("withJSONSchema", () => {
  const target = "draft-07";

  test.each([[t.date], [Drink], [Account]])(
    "adds both converters to %s, and leaves it as it was",
    (type) => {
      const { jsonSchema, ...rest } = t.withJSONSchema(type)["~standard"];
      expect(jsonSchema.input({ target })).toEqual(t.toJSONSchema(type, { target }));
      expect(jsonSchema.output({ target })).toEqual(
        t.toJSONSchema(type, { target, side: "output" }),
      );
      expect(rest.validate(1).issues).toHaveLength(1);
      expect(type["~standard"]).not.toHaveProperty("jsonSchema");
    },
  );

  test("keeps a sum's constructors, instanceof and place in other Types", () => {
    const Described = t.withJSONSchema(Drink);
    expect(Described.tea({ leaf: "a" })).toBeInstanceOf(Drink);
    expect(Drink.water instanceof Described).toBe(true);
    expect(t.arrayOf(Described).parse(["water"])[0]).toBe(Drink.water);
  });

  test("keeps a named struct the same class", () => {
    const Described = t.withJSONSchema(Account);
    const account = new Account({ name: "a" });
    expect(Described.parse(account)).toBe(account);
    for (const made of [Described.parse({ name: "a" }), new Described({ name: "a" })]) {
      expect(Object.getPrototypeOf(made)).toBe(Account.prototype);
      expect(made instanceof Described).toBe(true);
    }
  });

  test("serves a class that extends it", () => {
    class Tag extends t.withJSONSchema(t.defineStruct("Tag", { name: t.string })) {}
    expect(Tag["~standard"].validate({ name: "a" }).value).toBeInstanceOf(Tag);
    expect(Tag["~standard"].jsonSchema.input({ target }).required).toEqual(["name"]);
  });

  test("refuses what is no Type, and a target that it does not know", () => {
    expect(() => t.withJSONSchema({})).toThrow("withJSONSchema: expected a Type");
    const { input } = t.withJSONSchema(t.string)["~standard"].jsonSchema;
    expect(() => input({ target: "draft-04" })).toThrow("the target must be");
  });
});
