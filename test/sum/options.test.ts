import * as t from "sumguard";
import { describe, expect, test } from "vitest";

test("methods go on every variant and statics on the sum, each with its `this`", () => {
  const Shape = t.define(
    "Shape",
    { point: {}, square: [{ side: t.number }] },
    {
      methods: {
        area() {
          return this.match({ point: 0, square: (side) => side ** 2 });
        },
        get label() {
          return `${this.type} of ${this.area()}`;
        },
      },
      statics: {
        unit() {
          return this.square(1);
        },
        get origin() {
          return this.point;
        },
      },
    },
  );
  expect([Shape.origin.label, Shape.unit().label]).toEqual(["point of 0", "square of 1"]);
  expect(Shape.parse({ type: "square", side: 3 }).area()).toBe(9);
  expect(Object.keys(Shape.unit())).toEqual(["type", "side"]);
  expect(t.define("Other", ["point"]).point.area).toBeUndefined();
});

describe("frozen", () => {
  const Move = t.define("Move", { to: [{ x: t.number }, "note"] }, { frozen: true });
  const move = Move.to(1, []);

  test("holds however a variant was made, but not for what it holds", () => {
    for (const made of [move, Move.parse({ ...move }), move.with({ x: 2 }), move.clone()])
      expect(Object.isFrozen(made)).toBe(true);
    expect(Object.isFrozen(move.note)).toBe(false);
  });

  test("refuses every write, and still checks a copy", () => {
    expect(() => (move.x = 2)).toThrow(TypeError);
    expect(() => move.set("note", 2)).toThrow(/Move\.to is frozen.*with/);
    expect(() => move.with({ x: "2" })).toThrow(t.ValidationError);
    expect(move.members()).toEqual([1, []]);
  });
});

test.each(["kind", "constructor", "a b"])("the tag may be %j", (tag) => {
  const Node = t.define("Node", { text: { type: t.string }, gap: {} }, { tag });
  const text = Node.text({ type: "bold" });
  expect(Object.entries(text.toJSON())).toEqual([
    [tag, "text"],
    ["type", "bold"],
  ]);
  expect(Node.parse({ ...text }).equals(text)).toBe(true);
  expect(Node.fromObject(text.toObject()).equals(text)).toBe(true);
  expect(t.match(text, { text: 1, gap: 2 })).toBe(1);
  expect(Node.validate({ type: "gap" }).error.issues[0].path).toEqual([tag]);
});

test("unknownKeys may reject, in data and in a constructor", () => {
  const Login = t.define("Login", { out: {}, as: { user: t.string } }, { unknownKeys: "reject" });
  expect(Login.parse({ type: "as", user: "me" }).user).toBe("me");
  expect(() => Login.parse({ type: "as", user: "me", admin: true })).toThrow(/admin/);
  expect(() => Login.parse({ type: "out", valueOf: 1 })).toThrow(/valueOf/);
  expect(() => Login.as({ user: "me", admin: true })).toThrow(/admin/);
});

describe.each(["strip", "reject"])("a fallback (unknownKeys: %s)", (unknownKeys) => {
  const Event = t.define(
    "Event",
    { push: { ref: t.string }, other: {} },
    { fallback: "other", unknownKeys },
  );

  test.each([{ type: "star", count: 1 }, "star", { type: "toString" }])("takes %j", (value) => {
    expect(Event.parse(value)).toBe(Event.other);
  });

  test.each([{ type: "push", ref: 1 }, "push", {}, { type: 1 }, null])("hides no %j", (value) => {
    expect(Event.is(value)).toBe(false);
  });
});
