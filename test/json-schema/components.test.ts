import * as t from "sumguard";
import { describe, expect, test } from "vitest";

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const User = t.struct({ name: t.string });

describe("only what was named is a component", () => {
  test.each([
    ["a list", () => t.arrayOf(t.string)],
    ["a list of a struct", () => t.arrayOf(User)],
    ["a Set", () => t.setOf(t.string)],
    ["a Map", () => t.mapOf(t.string, User)],
    ["a hash", () => t.hashOf(t.string, t.number)],
    ["a tuple", () => t.tuple(t.number, t.number)],
    ["a union of built-in Types", () => t.union(t.string, t.arrayOf(t.string))],
    ["a nullable", () => t.nullable(t.string)],
    ["a pipe", () => t.string.pipe(t.trim, t.email)],
  ])("%s that is written again is not the one with the name", (_, make) => {
    const { Named, Again, Row } = t.toJSONSchemas({
      User,
      Named: make(),
      Again: make(),
      Row: t.struct({ a: make() }),
    });
    expect([Again, Row.properties.a]).toEqual([Named, Named]);
    expect(JSON.stringify([Again, Row])).not.toContain("Named");
  });

  test.each([
    ["a list with a note", t.annotate(t.arrayOf(t.string), { title: "Tags" })],
    ["a variant", t.define("Pet", { cat: { name: t.string } }).variants.cat],
    ["a literal", t.literal("a", "b")],
    ["a union of structs", t.union(User, t.struct({ id: t.integer }))],
    ["a struct with a rest", t.struct({}, { rest: t.string })],
    ["a list with a length", t.arrayOf(t.string).pipe(t.nonEmpty)],
  ])("%s is referred to", (_, Named) => {
    expect(t.toJSONSchemas({ Named, Row: t.struct({ a: Named }) }).Row.properties.a).toEqual(
      ref("Named"),
    );
  });

  test("a list that holds itself keeps its name", () => {
    const Nest = t.lazy(() => t.union(t.string, t.arrayOf(Nest)));
    const schemas = t.toJSONSchemas({ Row: t.struct({ nest: Nest }), Nest });
    expect(Object.keys(schemas)).toEqual(["Row", "Nest"]);
    expect([schemas.Row.properties.nest, schemas.Nest.anyOf[1].items]).toEqual([
      ref("Nest"),
      ref("Nest"),
    ]);
  });
});

describe("a sum whose variants have names", () => {
  const cases = { cat: { livesLeft: t.integer }, dog: { friends: t.arrayOf(t.self) }, fish: {} };
  const Pet = t.define("Pet", cases, { tag: "kind" });
  const named = (Sum, around = (type) => type) => ({
    Pet: around(Sum),
    Cat: around(Sum.variants.cat),
    Dog: around(Sum.variants.dog),
    Fish: around(Sum.variants.fish),
  });
  const petOf = (types, options?) => t.toJSONSchemas(types, { side: "output", ...options }).Pet;
  const oneOf = [ref("Cat"), ref("Dog"), ref("Fish")];
  const mapping = { cat: ref("Cat").$ref, dog: ref("Dog").$ref, fish: ref("Fish").$ref };

  test.each(["draft-2020-12", "openapi-3.0", "openapi-3.1"])(
    "refers to them, with a discriminator: %s",
    (target) => {
      expect(petOf(named(Pet), { target })).toEqual({
        oneOf,
        discriminator: { propertyName: "kind", mapping },
      });
    },
  );

  test("does so through notes, renamed keys and a layout", () => {
    const Flat = t.define("Pet", { ...cases, dog: { name: t.string } });
    const layout = (type) => t.withLayout(type, { kind: "adjacent", tag: "t", content: "c" });
    for (const around of [
      (type) => t.annotate(type, { description: "a" }),
      (type) => t.withKeys(type, "snake_case"),
      layout,
    ])
      expect(petOf(named(Flat, around))).toMatchObject({ oneOf, discriminator: { mapping } });
  });

  test("writes a variant in its place if the component has other keys, or is of another sum", () => {
    const Twin = t.define("Twin", cases, { tag: "kind" });
    const schema = petOf({
      ...named(Pet),
      Cat: t.withKeys(Pet.variants.cat, "snake_case"),
      Fish: Twin.variants.fish,
    });
    expect(schema).toEqual({
      oneOf: [
        expect.objectContaining({ required: ["kind", "livesLeft"] }),
        ref("Dog"),
        expect.objectContaining({ type: "object" }),
      ],
    });
  });

  test("has no discriminator where OpenAPI or the target has none", () => {
    const Open = t.define("Pet", { ...cases, dog: {} }, { fallback: "fish" });
    const Flat = t.define("Pet", { cat: {}, dog: {}, fish: {} });
    expect(petOf(named(Pet), { target: "draft-07" })).toEqual({ oneOf });
    // A variant with no members is read from its bare name too.
    expect(petOf(named(Pet), { side: "input" })).toEqual({ oneOf });
    expect(petOf(named(Open), { side: "input" })).not.toHaveProperty("discriminator");
    expect(petOf(named(Flat, (type) => t.withLayout(type, { kind: "external" })))).toEqual({
      oneOf,
    });
  });
});

test("readOnly and writeOnly are written, and change no verdict", () => {
  const Account = t.struct({
    owner: t.annotate(User, { readOnly: true }),
    password: t.annotate(t.string, { writeOnly: true }),
  });
  expect(t.toJSONSchemas({ User, Account }, { target: "openapi-3.0" }).Account.properties).toEqual({
    owner: { allOf: [ref("User")], readOnly: true },
    password: { type: "string", writeOnly: true },
  });
  expect(Account.is({ owner: { name: "" }, password: "" })).toBe(true);
});

test("deeply nested sums with named variants are not printed again at each level", () => {
  const named = {};
  let inner: t.AnyType = t.string;
  for (let level = 0; level < 40; level++) {
    const Sum = t.define(`Sum${level}`, { a: { rows: t.arrayOf(inner) }, b: { note: t.string } });
    [inner, named[`A${level}`]] = [Sum, Sum.variants.a];
  }
  expect(t.toJSONSchemas(named).A39.properties.rows.items.oneOf[0]).toEqual(ref("A38"));
});
