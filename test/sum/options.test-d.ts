import * as t from "sumguard";
import { describe, expectTypeOf, test } from "vitest";

declare const input: unknown;

describe("methods and statics", () => {
  const Shape = t.define(
    "Shape",
    { point: {}, circle: [{ radius: t.number }], box: { width: t.number, height: t.number } },
    {
      methods: {
        area() {
          expectTypeOf(this.type).toEqualTypeOf<"point" | "circle" | "box">();
          return this.match({
            point: 0,
            circle: (radius) => Math.PI * radius ** 2,
            box: ({ width, height }) => width * height,
          });
        },
        exceeds(limit: number) {
          return this.area() > limit;
        },
        radiusOrNull() {
          // @ts-expect-error Only a circle has one.
          this.radius;
          return this.isCircle() ? this.radius : null;
        },
        get label(): string {
          return this.type.toUpperCase();
        },
      },
      statics: {
        sides: 4,
        square(side: number) {
          return this.box({ width: side, height: side });
        },
        unit() {
          return this.square(1);
        },
      },
    },
  );
  type Shape = t.Infer<typeof Shape>;

  test("have `this` typed, and their results inferred", () => {
    expectTypeOf(Shape.point.area()).toEqualTypeOf<number>();
    expectTypeOf(Shape.parse(input).exceeds(1)).toEqualTypeOf<boolean>();
    expectTypeOf(Shape.circle(1).radiusOrNull()).toEqualTypeOf<number | null>();
    expectTypeOf(Shape.circle(1).label).toEqualTypeOf<string>();
    expectTypeOf(Shape.unit()).toEqualTypeOf<t.VariantOf<typeof Shape, "box">>();
    expectTypeOf(Shape.unit().area()).toEqualTypeOf<number>();
    expectTypeOf(Shape.sides).toEqualTypeOf<number>();
    expectTypeOf(Shape.circle(1).with({ radius: 2 })).toExtend<Shape>();
    // @ts-expect-error A static is not a method.
    Shape.point.unit();
    // @ts-expect-error The sum is frozen.
    Shape.sides = 5;
  });

  test("work on a list of names", () => {
    const Light = t.define("Light", ["red", "green"], {
      methods: {
        canGo() {
          return this.match({ red: false, green: true });
        },
      },
      statics: {
        initial() {
          return this.red;
        },
      },
    });
    expectTypeOf(Light.initial().canGo()).toEqualTypeOf<boolean>();
  });

  test("may give and take the sum's own variants", () => {
    const Light = t.define("Light", ["red", "green"], {
      methods: {
        next() {
          return this.match({ red: Light.green, green: Light.red });
        },
        follows(other: Light): boolean {
          return other.next().type === this.type;
        },
      },
    });
    type Light = t.Infer<typeof Light>;
    expectTypeOf(Light.red.next().next()).toEqualTypeOf<Light>();
    expectTypeOf(Light.red.follows(Light.green)).toEqualTypeOf<boolean>();
  });

  test("may recurse", () => {
    const List = t.define(
      "List",
      { end: {}, link: [{ rest: t.self }] },
      {
        methods: {
          size(): number {
            return this.match({ end: 0, link: (rest) => 1 + rest.size() });
          },
        },
      },
    );
    expectTypeOf(List.link(List.end).rest.size()).toEqualTypeOf<number>();
  });
});

test("frozen variants are read-only", () => {
  const Move = t.define("Move", { to: { x: t.number } }, { frozen: true });
  const move = Move.to({ x: 1 });
  // @ts-expect-error It is frozen.
  move.x = 2;
  // @ts-expect-error It would throw.
  move.set("x", 2);
  expectTypeOf(move.with({ x: 2 })).toEqualTypeOf<typeof move>();
});

test("the tag may have another key", () => {
  const Node = t.define("Node", { text: { type: t.string }, gap: {} }, { tag: "kind" });
  const node = Node.parse(input);
  expectTypeOf(node.kind).toEqualTypeOf<"text" | "gap">();
  expectTypeOf(node.toJSON().kind).toEqualTypeOf<"text" | "gap">();
  if (node.isText()) expectTypeOf(node.type).toEqualTypeOf<string>();
  expectTypeOf(t.match(node, { text: ({ type }) => type, gap: null })).toEqualTypeOf<
    string | null
  >();
});

describe("the user's names win", () => {
  test("as variants", () => {
    const Op = t.define("Op", {
      and: [{ left: t.self }, { right: t.self }],
      parse: { text: t.string },
      name: {},
      default: {},
      is: {},
    });
    type Op = t.Infer<typeof Op>;
    expectTypeOf(Op.and(Op.name, Op.default).left).toEqualTypeOf<Op>();
    expectTypeOf(Op.parse({ text: "" }).type).toEqualTypeOf<"parse">();
    expectTypeOf(t.parse(Op, input)).toEqualTypeOf<Op>();
    expectTypeOf(t.arrayOf(Op).parse(input)).toEqualTypeOf<Op[]>();
    expectTypeOf(Op.validate(input).orThrow()).toEqualTypeOf<Op>();
    if (input instanceof Op) expectTypeOf(input).toEqualTypeOf<Op>();
    // @ts-expect-error It is the constructor now.
    Op.parse("name");
    // @ts-expect-error It is a variant now.
    Op.is(input);
  });

  test("as members", () => {
    const Entry = t.define("Entry", {
      element: { attributes: t.arrayOf(t.string), match: t.boolean, with: t.number },
      blank: {},
    });
    const element = Entry.element({ attributes: [], match: true, with: 1 });
    expectTypeOf(element.attributes).toEqualTypeOf<string[]>();
    expectTypeOf(element.match).toEqualTypeOf<boolean>();
    expectTypeOf(t.attributes(element).with).toEqualTypeOf<number>();
    expectTypeOf(t.update(element, { with: 2 })).toEqualTypeOf<typeof element>();
    expectTypeOf(element.get("match")).toEqualTypeOf<boolean>();
    const entry = Entry.parse(input);
    expectTypeOf(t.match(entry, { element: (e) => e.with, blank: null })).toEqualTypeOf<
      number | null
    >();
    if (entry.isElement()) expectTypeOf(entry).toEqualTypeOf<typeof element>();
    if (entry.is("element")) expectTypeOf(entry).toEqualTypeOf<typeof element>();
    expectTypeOf({ ...element }).not.toExtend<typeof element>();
    // @ts-expect-error An element's is no function.
    entry.match({ _: 0 });
  });

  test("as methods and statics", () => {
    const Coin = t.define("Coin", ["heads", "tails"], {
      methods: { toString: () => 1, isHeads: (): string => "maybe" },
      statics: { parse: (flip: boolean) => flip },
    });
    expectTypeOf(Coin.heads.toString()).toEqualTypeOf<number>();
    expectTypeOf(Coin.heads.isHeads()).toEqualTypeOf<string>();
    expectTypeOf(Coin.parse).toEqualTypeOf<(flip: boolean) => boolean>();
  });

  test("when they are those of Object.prototype", () => {
    const Word = t.define("Word", ["toString", "valueOf", "constructor", "other"]);
    const word = Word.parse(input);
    expectTypeOf(Word.toString.type).toEqualTypeOf<"toString">();
    expectTypeOf(word.match({ toString: 1, _: 2 })).toEqualTypeOf<number>();
    // @ts-expect-error Three have no arm.
    word.match({ other: 1 });
  });
});
