import * as t from "sumguard";
import { describe } from "vitest";
import {
  size,
  testFaults,
  testMessages,
  testOutputs,
  testVerdicts,
  testWrongDeclarations,
} from "../kinds/cases.js";

const User = t.struct({
  id: t.integer,
  name: t.optional(t.string),
  role: t.withDefault(t.string, "guest"),
});
const Strict = t.struct({ a: t.number, b: t.number }, { unknownKeys: "reject" });
const Ordered = Strict.pipe(t.refine(({ a, b }) => a <= b));
const Tree = t.struct({ n: t.number, kids: t.arrayOf(t.lazy(() => Tree)) });
const Shape = t.define("Shape", { dot: { x: t.number } });

describe("extend, pick and omit", () => {
  testOutputs([
    [
      t.extend(User, { id: size, x: t.null }),
      { id: "a", x: null },
      { id: 1, role: "guest", x: null },
    ],
    [t.pick(User, "id", "name"), { id: 1, role: 5 }, { id: 1 }],
    [t.pick(User), { id: 1 }, {}],
    [t.omit(User, "id", "name"), { id: "" }, { role: "guest" }],
    [
      t.pick(
        t.lazy(() => User),
        "id",
      ),
      { id: 1, name: 1 },
      { id: 1 },
    ],
    [t.omit(User.and(t.struct({ x: t.null })), "id", "role"), { x: null }, { x: null }],
  ]);
  testFaults([
    [t.extend(Strict, { c: t.number }), { a: 1, b: 1, c: 1, d: 1 }, "unknown_key d"],
    [t.pick(Strict, "a"), { a: 1, b: 1 }, "unknown_key b"],
    [t.extend(Ordered, { c: t.number }), { a: 2, b: 1, c: 0 }, "custom"],
    [t.extend(Ordered, { c: t.number }), { a: 1, b: 2 }, "missing c"],
  ]);
  testMessages([[t.pick(t.withMessage(User, "no user"), "id"), {}, "id: no user"]]);
});

describe("partial and required", () => {
  const Loose = t.struct({ a: t.nullish(t.string), b: t.exactOptional(t.string), c: t.unknown });
  testVerdicts([
    [t.partial(User), [{}, { role: undefined }, { id: 1 }], [{ id: "" }]],
    [t.partial(Strict, "a"), [{ b: 1 }], [{ a: 1 }, { b: 1, c: 1 }]],
    [t.required(User, "name"), [{ id: 1, name: "", role: "" }], [{ id: 1, role: "" }]],
    [t.required(t.partial(Strict)), [{ a: 1, b: 1 }], [{ a: 1 }]],
    [t.required(Ordered), [{ a: 1, b: 2 }], [{ a: 2, b: 1 }]],
    [t.required(Loose), [{ a: null, b: "", c: null }], [{ a: undefined, b: "", c: 1 }]],
  ]);
  testFaults([
    [t.required(User), {}, "missing id", "missing name", "missing role"],
    [t.required(Loose), {}, "missing a", "missing b", "missing c"],
  ]);
});

describe("deepPartial and deepStrict", () => {
  const Inner = t.struct({ x: t.number });
  class Bag extends Set {}
  const holders: [t.Type, (inner: object) => unknown][] = [
    [t.struct({ a: t.nullable(Inner) }), (a) => ({ a })],
    [t.arrayOf(Inner), (a) => [a]],
    [t.arrayOf(Inner).pipe(t.nonEmpty), (a) => [a]],
    [t.tuple(t.null, Inner), (a) => [null, a]],
    [t.hashOf(t.string, Inner), (a) => ({ a })],
    [t.mapOf(t.null, Inner), (a) => new Map([[null, a]])],
    [t.setOf(Inner), (a) => new Set([a])],
    [t.instanceOf(Bag).of(Inner), (a) => new Bag([a])],
    [t.string.or(t.annotate(Inner, {})), (a) => a],
    [t.schema([t.oneOrMore(Inner)]), (a) => [a]],
    [t.schema(new Map([["a", Inner]])), (a) => ({ a })],
  ];
  testVerdicts(holders.map(([type, hold]) => [t.deepPartial(type), [hold({})], [hold({ x: "" })]]));
  testVerdicts(
    holders.map(([type, hold]) => [t.deepStrict(type), [hold({ x: 1 })], [hold({ x: 1, y: 1 })]]),
  );
  testVerdicts([
    [t.deepPartial(Tree), [{ kids: [{ kids: [{}] }] }], [{ kids: [{ n: "" }] }]],
    [t.deepPartial(t.struct({ user: User })), [{ user: {} }], []],
    [t.deepPartial(t.struct({ shape: Shape })), [{}], [{ shape: { type: "dot" } }]],
    [t.deepPartial(t.not(Inner)), [{}], [{ x: 1 }]],
    [t.deepPartial(t.struct({ a: t.string.pipe(t.refine(Boolean)) })), [{}], [{ a: "" }]],
    [t.deepStrict(Ordered), [{ a: 1, b: 2 }], [{ a: 2, b: 1 }]],
  ]);
  testFaults([
    [t.deepStrict(Tree), { n: 1, kids: [{ n: 1, kids: [], x: 1 }] }, "unknown_key kids.0.x"],
  ]);
});

describe("keyOf", () => {
  testVerdicts([
    [t.keyOf(User), ["id", "role"], ["x", "toString", 0]],
    [t.keyOf(Ordered), ["a"], ["id"]],
    [t.keyOf(Shape.variants.dot), ["type", "x"], ["dot"]],
    [t.keyOf(t.define("Op", { add: ["n"] }, { tag: "op" }).variants.add), ["op", "n"], ["type"]],
    [t.keyOf(t.defineStruct("Dot", { x: t.number })), ["x"], ["type"]],
    [t.keyOf(t.struct({})), [], ["", undefined]],
  ]);
});

testWrongDeclarations([
  [() => t.pick(Ordered, "a"), /pick: the struct has a refinement/],
  [() => t.omit(Ordered, "a"), /omit: the struct has a refinement/],
  [() => t.partial(Ordered), /partial: the struct has a refinement/],
  [() => t.deepPartial(t.arrayOf(Ordered)), /deepPartial: the struct has a refinement/],
  [
    () =>
      t.extend(
        User.pipe(({ id }) => id),
        {},
      ),
    /extend: the struct has a refinement or step/,
  ],
  [() => t.extend(t.string, {}), /extend: expected a struct, got string/],
  [() => t.extend(User, Strict), /extend: .*intersection/],
  [() => t.pick(User.or(t.string), "id"), /pick: expected a struct, got string/],
  [() => t.pick(User.or(Strict), "di"), /pick: the struct has no key di; it has id, name/],
  [() => t.pick(User, "nmae"), /pick: the struct has no key nmae; it has id, name, role/],
  [() => t.omit(User, ["id"]), /omit: expected each key as its own argument/],
  [() => t.keyOf(t.object), /keyOf: expected a struct, got object/],
]);
