import { inspect } from "node:util";
import * as t from "sumguard";
import { describe, expect, test, vi } from "vitest";
import { errorOf, testMessages, withBrokenKey } from "../kinds/cases.js";

const Order = t.struct({ items: t.arrayOf(t.struct({ price: t.number })) });
const order = { items: [{ price: 1 }, { price: 2 }, { price: "s3cret" }] };
const message = "items[2].price: expected number, got string";
const issues = [
  {
    code: "invalid_type",
    path: ["items", 2, "price"],
    message: "expected number, got string",
    expected: "number",
    received: "string",
  },
];

describe.each([
  ["thrown", () => t.Result.try(() => Order.parse(order)).error],
  ["returned", () => errorOf(Order, order)],
])("a %s error", (_, make) => {
  test("is a ValidationError and a TypeError", () => {
    for (const Class of [t.ValidationError, TypeError, Error]) expect(make()).toBeInstanceOf(Class);
    expect(make().constructor).toBe(t.ValidationError);
    expect(make()).not.toBeInstanceOf(t.DefinitionError);
    expect(Object.prototype.toString.call(make())).toBe("[object Error]");
  });

  test("has its message, issues and stack", () => {
    const error = make();
    expect([error.name, error.message, error.truncated]).toEqual([
      "ValidationError",
      message,
      false,
    ]);
    expect(error.issues).toStrictEqual(issues);
    expect(error.issues).toBe(error.issues);
    expect(error.cause).toBeUndefined();
    expect(error.stack).toContain(message);
  });

  test("prints and serializes without the value", () => {
    expect(String(make())).toBe(`ValidationError: ${message}`);
    expect(inspect(make())).toContain(message);
    expect(inspect(make(), { depth: null, showHidden: true })).not.toContain("s3cret");
    expect(JSON.parse(JSON.stringify(make()))).toEqual({
      name: "ValidationError",
      message,
      issues,
      truncated: false,
    });
  });

  test("can be changed, frozen and thrown", () => {
    const error = Object.assign(make(), { message: "changed", status: 400 });
    expect([error.message, error.status]).toEqual(["changed", 400]);
    expect(Object.freeze(make()).message).toBe(message);
    expect(() => t.Result.failure(make()).orThrow()).toThrow(message);
  });

  test("can be read through a Proxy, as reactive state is", () => {
    expect(new Proxy(make(), {}).message).toBe(message);
  });
});

test("a returned error tells of the input as it was", () => {
  const input = { items: [{ price: "1" }] };
  const error = errorOf(Order, input);
  input.items.length = 0;
  expect(error.message).toBe("items[0].price: expected number, got string");
});

describe("the message", () => {
  const Counts = t.hashOf(t.string, t.number);
  testMessages([
    [Order, {}, "items: expected array, got undefined"],
    [Counts, { "a.b\n": null }, '["a.b\\n"]: expected number, got null'],
    [Counts, { a: [], b: {} }, "a: expected number, got array\nb: expected number, got object"],
    [
      Order,
      withBrokenKey({}, "items"),
      "items: expected a value that can be read without an error",
    ],
  ]);

  test("lists ten issues at most", () => {
    const error = errorOf(t.arrayOf(t.string), Array(11).fill(0));
    expect(error.message.split("\n").slice(9)).toEqual([
      "[9]: expected string, got number",
      "and more",
    ]);
    expect([error.issues.length, error.truncated]).toEqual([11, false]);
  });

  test("stays short for a huge key", () => {
    expect(JSON.stringify(errorOf(Counts, { ["k".repeat(1e6)]: "" })).length).toBeLessThan(2000);
  });
});

describe("wording", () => {
  const Form = t.struct({ a: t.withMessage(t.email, "own"), b: t.number, c: t.null });
  const messages = (type: t.AnyType, options?: t.ParseOptions) =>
    errorOf(type, { a: "", b: "" }, options).issues.map((issue) => issue.message);

  test("a translation sees each whole issue, and may leave it alone", () => {
    const translate = vi.fn(({ code }) => (code === "missing" ? "fehlt" : undefined));
    expect(messages(Form, { message: translate })).toEqual([
      "own",
      "expected number, got string",
      "fehlt",
    ]);
    expect(translate.mock.calls[0][0]).toMatchObject({ path: ["b"], expected: "number" });
  });

  test("the innermost withMessage wins", () => {
    const type = t.withMessage(Form, ({ path }) => `bad ${path[0]}`);
    expect(messages(type, { message: () => "unused" })).toEqual(["own", "bad b", "bad c"]);
  });

  test("an issue that withMessage leaves alone is still translated", () => {
    const type = t.withMessage(t.null, () => undefined);
    expect(messages(type, { message: () => "übersetzt" })).toEqual(["übersetzt"]);
  });

  testMessages([[t.withMessage(t.string, "own").or(t.null), 1, "own"]]);
});

describe("flatten", () => {
  test("sorts messages by field", () => {
    const at = (message: string, ...path: (string | number)[]) => ({ ...issues[0], message, path });
    const error = new t.ValidationError([at("1"), at("2", "a", 0), at("3", "a", 0), at("4", "b")]);
    expect(t.flatten(error)).toEqual({
      formErrors: ["1"],
      fieldErrors: { "a.0": ["2", "3"], b: ["4"] },
    });
  });

  test.each(["constructor", "__proto__", "toString"])("takes %s as an ordinary field", (key) => {
    const { fieldErrors } = t.flatten(errorOf(t.hashOf(t.string, t.null), { [key]: 1 }));
    expect(Object.entries(fieldErrors)).toEqual([[key, ["expected null, got number"]]]);
  });
});
