// Descriptions of Types, as data that fast-check can shrink and print. model.ts builds them.
import fc from "fast-check";
import { LEAVES, SCALAR_LEAVES, STEP_LEAVES, TEXT_LEAVES } from "./leaves.js";
import { CODE_LIKE } from "./values.js";

/** A leaf's name, or a combinator's name and its arguments. */
export type Spec = string | readonly [kind: string, ...args: unknown[]];
export type Fields = [key: string, spec: Spec][];

type Specs = fc.Arbitrary<Spec>;

export const show = (spec: Spec): string => fc.stringify(spec);

const oneOf = fc.constantFrom;
const few = <Item>(item: fc.Arbitrary<Item>, minLength = 0) =>
  fc.array(item, { minLength, maxLength: 3 });
const form = (kinds: string, ...args: fc.Arbitrary<unknown>[]): Specs =>
  fc.tuple(oneOf(...kinds.split(" ")), ...args);

/** The sum, from `definePlain`. An intersection refuses some as a side, so those go into a tuple, and none holds one. */
const plain = (sums: Specs): Specs =>
  sums.map((sum) => {
    if (show(sum).includes('"intersection"')) return sum;
    return ["plain", /"(?:laidOut|open|reject)"/.test(show(sum)) ? ["tuple", [sum]] : sum];
  });

// Mostly the same few names, so that the sides of unions and intersections have keys in common.
const names = (...awkward: string[]) =>
  fc.oneof({ arbitrary: oneOf("a", "b", "c"), weight: 4 }, oneOf(...CODE_LIKE, ...awkward));
const SHADOWING = ["constructor", "toString", "valueOf", "0", "match", "value", "length"];

const keyed = <Item>(key: fc.Arbitrary<string>, item: fc.Arbitrary<Item>, minLength = 0) =>
  fc.uniqueArray(fc.tuple(key, item), { minLength, maxLength: 3, selector: ([name]) => name });

const count = oneOf([1, 1], [0, Infinity], [1, Infinity], [0, 1], [2, 3]);
const tagKey = oneOf("type", "type", "kind", 'ta"g\\\u2028', "toLocaleString");

/** The combinators whose JSON form is as unambiguous as their parts'. */
function containers(inner: Specs): Specs[] {
  const fields = keyed(names(...SHADOWING, "__proto__"), inner);
  const members = keyed(names(...SHADOWING), inner);
  const struct = form("struct", fields, oneOf("strip", "strip", "reject"));
  const options = fc.record({
    frozen: fc.boolean(),
    unknownKeys: oneOf("strip", "reject"),
    positional: fc.boolean(),
  });
  const cases = keyed(names("parse", "name"), members, 1);
  const sums = [
    form("sum", cases, options, tagKey, fc.boolean()),
    form("laidOut", cases, options, oneOf("internal", "adjacent", "external"), fc.boolean()),
    form("list", fc.uniqueArray(names("parse"), { minLength: 1, maxLength: 3 })),
  ];
  return [
    struct,
    struct,
    form("arrayOf setOf iterableOf maybe nonEmptyList", inner),
    form("notedSet", inner, oneOf("withMessage", "annotate", "brand")),
    form(
      "struct",
      fc.tuple(fc.tuple(names(), form("absentOrTidy", oneOf("string", "name")))),
      oneOf("strip"),
    ),
    form("brand readonly annotate withMessage lazy recursive withDefault", inner),
    form("tuple", few(inner)),
    form("mapOf result", inner, inner),
    form(
      "hashOf",
      oneOf<Spec>("string", "string", "codeLike", "name", ["list", ["a", "b"]]),
      inner,
    ),
    form("tagged", tagKey, keyed(names("toString"), fields, 1)),
    ...sums,
    plain(fc.oneof(...sums)),
    form("renamed", struct, fc.boolean()),
    form("generic group", inner),
    form("rest", fields, inner),
    form("error", keyed(names("value"), inner)),
    form("named", members, options),
    form("partial required pick omit", struct),
    // These refuse a struct that has a rule of its own, which `again` may lead to.
    form("deepPartial deepStrict", struct).map((spec) =>
      /"refined"|"withRule"|"again"/.test(show(spec)) ? (spec[1] as Spec) : spec,
    ),
    form("extend", struct, fields),
  ];
}

const [texts, scalars] = [TEXT_LEAVES, SCALAR_LEAVES].map((leaves) => Object.keys(leaves));

/** Choices in which no value fits two ways. */
function plainChoices(inner: Specs): Specs[] {
  const list = form("arrayOf setOf", inner);
  return [
    form("union", fc.tuple(oneOf(...texts), oneOf("number", "boolean", "odd"), list)),
    form("sequence", fc.tuple(fc.tuple(oneOf(...texts), count), fc.tuple(list, count))),
  ];
}

const openStruct = (inner: Specs) =>
  form("struct", keyed(names(), inner), oneOf("strip", "keep", "reject"));
const sides = (inner: Specs) =>
  few(fc.oneof(openStruct(inner), form("lazy brand refined", openStruct(inner)), inner), 2);

const logic = (inner: Specs): Specs[] => [
  openStruct(inner),
  form("optional exactOptional nullable nullish not withFallback refined", inner),
  form("optional exactOptional nullable json coerce", inner),
  form("intersection", sides(inner)),
];

/** Choices whose options may overlap. */
function anyChoices(inner: Specs): Specs[] {
  const tag = oneOf("a", "b", 1, 1n, null, undefined, NaN, true);
  return [
    form("union", few(inner, 1)),
    form("union", sides(inner)),
    form("recursiveUnion", inner),
    form(
      "laidOut",
      keyed(names(), keyed(names(), inner), 1),
      oneOf({}, { positional: true }),
      oneOf("untagged"),
      fc.boolean(),
    ),
    form("open ruled", inner),
    plain(form("open ruled", inner)),
    form("restyled", inner),
    form("withRule", keyed(names(), inner, 1)),
    form("tagged", tagKey, few(fc.tuple(tag, keyed(names(), inner)), 2), fc.option(inner)),
    form("sequence", few(fc.tuple(inner, count))),
    form("entries", few(fc.tuple(oneOf("string", "keyOf", "name", "integer"), inner, count))),
  ];
}

function grammar(leaves: string[], combinators: (inner: Specs) => Specs[]): Specs {
  const leaf = fc.oneof(
    { arbitrary: oneOf("string", "number", "integer", "boolean"), weight: 3 },
    { arbitrary: oneOf(...leaves), weight: 5 },
    form("again", oneOf("items", "next")),
  );
  const level = (inner: Specs, weight: number) =>
    fc.oneof(
      { withCrossShrink: true },
      { arbitrary: leaf, weight: 2 },
      { arbitrary: fc.oneof(...combinators(inner)), weight },
    );
  return level(level(level(leaf, 1), 3), 18);
}

export const anySpec = grammar(Object.keys(LEAVES), (inner) =>
  [containers, logic, anyChoices].flatMap((family) => family(inner)),
);

/** The same description, with named members in the place of positional ones. */
export const withNamedMembers = (spec): Spec =>
  Array.isArray(spec)
    ? spec.map(withNamedMembers)
    : spec?.positional
      ? { ...spec, positional: false }
      : spec;

/**
 * Types that hold a sum which `definePlain` could declare. Left out are other classes, which each build has
 * its own of, and intersections, where only a plain variant can take the fields of another side.
 */
export const sumSpec = anySpec
  .filter((spec) => /"(?:sum|laidOut|list|open|ruled)"/.test(show(spec)))
  .filter((spec) => !/"(?:named|error|generic|group|intersection)"/.test(show(spec)))
  .map(withNamedMembers);

/** Whether one side of an intersection may give what another would change or refuse. */
function sidesMayDisagree(spec: Spec): boolean {
  const [, sides = ""] = /"intersection"(.*)/s.exec(show(spec)) ?? [];
  const has = (...words: string[]) => words.some((word) => sides.includes(`"${word}"`));
  const renamesKeys = sides.includes('"hashOf","name"');
  const meetsMethod =
    has("sum", "named", "maybe", "result", "laidOut", "generic", "group", "error") &&
    has(...SHADOWING);
  // Wrapped structs are merged by value, so their fields never see each other's outputs.
  const mergesBlindly =
    has("lazy", "brand", "refined") &&
    has("withDefault", "withFallback", "object", "hashOf", "pair");
  return renamesKeys || meetsMethod || mergesBlindly || has("renamed", "laidOut");
}

/**
 * Types made of built-in parts alone. Where options overlap, one may take the output of another and
 * convert it again. Those are left out, and so are intersections whose sides may disagree.
 */
export const builtInSpec = grammar(
  Object.keys(LEAVES).filter((name) => !(name in STEP_LEAVES)),
  (inner) => [containers, logic, plainChoices].flatMap((family) => family(inner)),
).filter((spec) => !sidesMayDisagree(spec));

/** Unions whose options have JSON forms that differ in type, or only in their checks. */
export const mixedUnionSpec = form(
  "union",
  few(
    fc.oneof(
      oneOf(...texts, ...scalars, "null"),
      form("arrayOf", oneOf(...texts, ...scalars)),
      form("list", oneOf(["1", "true", ""])),
    ),
    2,
  ),
);

/** Types inside the promise of the JSON round trip: no two of their values share a form. */
export const wireSpec = grammar(
  [...texts, ...scalars, ...Object.keys(STEP_LEAVES), "symbol", "regexp", "Point"],
  (inner) => {
    const present = fc.oneof(oneOf(...texts, ...scalars), ...containers(inner).slice(0, 3));
    return [...containers(inner), ...plainChoices(inner), form("optional nullable", present)];
  },
);
