// Types of every kind that has a JSON Schema.
import * as t from "sumguard";
import { z } from "zod";

export const Size = t.define("Size", ["small", "large"]);

export const Drink = t.define("Drink", {
  water: {},
  coffee: [{ size: Size }, { shots: t.integer.pipe(t.min(1), t.max(3)) }],
  tea: { leaf: t.string, steepedAt: t.optional(t.date) },
});

export const Tree = t.define("Tree", { leaf: {}, fork: { branches: t.arrayOf(t.self) } });

export class Account extends t.defineStruct("Account", {
  name: t.string,
  parent: t.optional(t.self),
}) {}

export const Point = t.struct({ x: t.number, y: t.number });

const Nested = t.lazy(() => t.union(t.string, t.arrayOf(Nested)));
const Chain = t.lazy(() => t.struct({ id: t.integer, next: t.nullable(Chain) }));
const Link = t.optional(t.struct({ next: t.lazy(() => Link) }));
const Even = t.struct({ odd: t.optional(t.lazy(() => Odd)) });
const Odd = t.struct({ even: Even, id: t.string });
const trimmed = t.string.pipe(t.trim);

const SHAPES = {
  point: {},
  circle: { outerRadius: t.number },
  since: [{ at: t.optional(t.date) }],
  blank: { title: t.optional(t.string), depth: t.withDefault(t.integer, 1) },
  line: [{ from: t.integer }, { to: t.integer }],
  group: { allParts: t.arrayOf(t.self) },
};
const shapeSums = {
  "": t.define("Shape", SHAPES),
  ", strict": t.define("Shape", SHAPES, { unknownKeys: "reject" }),
  ", with a fallback": t.define("Shape", SHAPES, { fallback: "point" }),
  ", keeping unknown input": t.define(
    "Shape",
    { ...SHAPES, other: { raw: t.object } },
    { fallback: "other" },
  ),
};
const LAYOUTS: t.SumLayout[] = [
  { kind: "internal", tag: "t", tags: { point: 0 } },
  { kind: "adjacent", content: "c", tags: { circle: 1 } },
  { kind: "external", tags: { point: "a" } },
  { kind: "untagged" },
  { kind: "internal", tag: "ok", tags: { point: true, circle: false } },
  { kind: "external", tags: { point: 0 } },
];
const inEachLayout = Object.entries(shapeSums).flatMap(([note, Shape]) => [
  [`its own layout${note}`, t.withKeys(Shape, "snake_case")],
  ...LAYOUTS.map((layout, i) => [
    `layout ${i + 1}, ${layout.kind}${note}`,
    t.withKeys(t.withLayout(Shape as never, layout as never), "snake_case"),
  ]),
]);
const List = t.defineGeneric("List", (Item) => ({ nil: {}, cons: { head: Item, tail: t.self } }));

/** What all three targets express exactly. */
export const PORTABLE = {
  ...Object.fromEntries(inEachLayout),
  "a sum that keeps unknown input": shapeSums[", keeping unknown input"],
  "renamed keys": t.withKeys(
    t.struct({ lastSeen: t.optional(t.date), theAccount: Account }),
    "PascalCase",
  ),
  "a struct with a rest": t.struct({ a: t.string }, { rest: t.nullable(t.integer) }),
  "nullable choices": t.nullable(t.union(t.literal("a"), t.literal("b"), t.number, Point)),
  bytes: t.bytes,
  "a generic sum": List.of(t.bigint),
  "a generic sum with no arguments": List,
  "a group": t.defineGroup({
    A: { a: { b: t.optional(t.ref("B")) } },
    B: { b: [{ a: t.ref("A") }] },
  }).A,
  "an error": t.defineError("Gone", { id: t.string }),
  string: t.string,
  number: t.number,
  integer: t.integer,
  bigint: t.bigint,
  boolean: t.boolean,
  date: t.date,
  null: t.null,
  nil: t.nil,
  undefined: t.undefined,
  unknown: t.unknown,
  never: t.never,
  array: t.array,
  object: t.object,
  set: t.set,
  iterable: t.iterable,
  numeric: t.numeric,
  "a Date by its class": t.instanceOf(Date),
  "one literal": t.literal("a"),
  "mixed literals": t.literal("a", 1, true, null),
  "a literal that may be undefined": t.literal("a", undefined),
  "a literal that is undefined": t.literal(undefined),
  "bigint literals": t.literal(5n, 12n, "5"),
  enum: t.enum({ A: 1, B: 2 }),
  union: t.union(t.string, t.integer, t.undefined, Point),
  intersection: t.intersection(t.struct({ a: t.string }), t.hashOf(t.string, t.string)),
  "an intersection of lists": t.arrayOf(t.number).and(t.number.with(t.number)),
  "an intersection with a length": t.minLength(2).and(t.string),
  "a type and the negation of another": t.string.and(t.not(t.number)),
  not: t.not(t.union(t.string, Point)),
  optional: t.optional(t.string),
  nullable: t.nullable(t.integer.pipe(t.positive)),
  "a nullable literal": t.nullable(t.literal("a", "b")),
  "a nullable with two patterns": t.nullable(t.string.pipe(t.startsWith("a"), t.endsWith("b"))),
  "a nullable with a check": t.nullable(t.string).and(t.nonEmpty),
  nullish: t.nullish(Point),
  "optional items": t.arrayOf(t.optional(t.integer)),
  "lazy optional items": t.arrayOf(t.lazy(() => t.optional(t.string))),
  "items with a default": t.arrayOf(t.withDefault(t.string, "a")),
  "a union of nothing that JSON has": t.struct({
    a: t.union(t.literal(undefined), t.exactOptional(t.never)),
  }),
  "a choice among numbers": t.integer.and(t.union(t.negative, t.min(2))),
  "a choice that the type leaves open": t.string.and(t.union(t.literal("a", 1), t.minLength(3))),
  tuple: t.tuple(t.date, t.date),
  "an empty tuple": t.tuple(),
  hashOf: t.hashOf(t.string, t.bigint),
  setOf: t.setOf(t.date),
  iterableOf: t.iterableOf(t.boolean),
  "every kind of absence": t.struct({
    a: t.optional(t.string),
    b: t.exactOptional(t.string),
    c: t.nullish(t.string),
    d: t.withDefault(t.integer, 1),
    e: t.withFallback(t.string, ""),
    f: t.undefined,
  }),
  "a rejecting struct": t.struct({ a: t.string }, { unknownKeys: "reject" }),
  "a keeping struct": t.struct({ a: t.string }, { unknownKeys: "keep" }),
  partial: t.partial(t.struct({ a: t.withDefault(t.string, "a"), b: Point })),
  required: t.required(t.struct({ a: t.optional(t.string) })),
  deepStrict: t.deepStrict(t.struct({ from: Point, to: Point })),
  bounds: t.number.pipe(t.gt(-1), t.lt(3), t.nonNegative, t.max(2)),
  "the same bound twice": t.number.pipe(t.min(1), t.gt(1), t.min(0)),
  "bounds before integer": t.number.pipe(t.negative, t.integer, t.multipleOf(2)),
  "a bare sign": t.nonPositive,
  "a bare length": t.length(2),
  "the length of a string": t.string.pipe(t.minLength(1), t.maxLength(2)),
  "the length of a list": t.arrayOf(trimmed).pipe(t.nonEmpty),
  "the length of a hash": t.hashOf(t.string, t.number).pipe(t.maxLength(1)),
  "the length of a union": t.union(t.string, t.array).pipe(t.nonEmpty),
  "a rule with a message": t.string.pipe(t.withMessage(t.minLength(2), "Too short")),
  patterns: t.string.pipe(t.pattern(/^[ab]/g), t.includes("."), t.minLength(3)),
  formats: t.union(t.email, t.url, t.urlWith("wss"), t.uuid, t.isoDate, t.isoDateTime, t.isoTime),
  addresses: t.union(t.ipv4, t.ipv6),
  base64: t.base64,
  tidying: t.unknown.pipe(t.trim, t.toLowerCase),
  wrappers: t.brand(t.readonly(t.arrayOf(t.devOnly(t.string))), "Names"),
  annotate: t.annotate(t.string, { title: "Name", examples: ["a"], deprecated: true }),
  "a list of names": Size,
  sum: Drink,
  "one variant": Drink.variants.tea,
  "one memberless variant": Drink.variants.water,
  "a sum with another tag": t.define(
    "Strict",
    { a: {}, b: { type: t.string } },
    { tag: "kind", unknownKeys: "reject" },
  ),
  "a sum with a fallback": t.define("Open", { other: {}, a: { x: t.date } }, { fallback: "other" }),
  "an unchecked member": t.define("Note", { note: ["text"] }),
  maybe: t.maybe(t.optional(t.date)),
  result: t.result(Size, t.maybe(t.bigint)),
  "a named struct": t.arrayOf(Account),
  "shared Types": t.struct({
    a: Point,
    b: t.nullable(Point),
    c: Size,
    d: t.withDefault(Size, "small"),
  }),
  "a recursive sum": Tree,
  "a recursive sum inside": t.arrayOf(Tree),
  "a recursive union": Nested,
  "a recursive struct": Chain,
  "a recursive root that may be undefined": Link,
  "mutual recursion": t.struct({ even: Even, odd: Odd }),
  "a zod member": t.struct({ a: t.fromStandard(z.string().min(2)) }),
};

/** What OpenAPI 3.0 has no keywords for. */
export const DRAFTS_ONLY = {
  "a mixed tuple": t.tuple(t.string, t.optional(t.number)),
  "keys from a list": t.hashOf(t.literal("a", "b"), t.number),
  "keys with a length": t.hashOf(t.minLength(2), t.number),
};
