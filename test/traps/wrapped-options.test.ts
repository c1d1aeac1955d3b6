// A struct counts as one in a union or intersection, whatever is wrapped around it.
import * as t from "sumguard";
import { expect, test } from "vitest";

const Id = t.struct({ id: t.number });
const Noted = t.struct({ id: t.number, note: t.string });
const noted = { id: 1, note: "n" };
const same = (value) => value;

test.each([
  ["json", t.json(Noted)],
  ["coerce", t.coerce(Noted)],
  ["a step", Noted.pipe(same)],
  ["a second struct", Noted.pipe(Noted)],
  ["withJSON", t.withJSON(Noted, Noted, { encode: same, decode: same })],
  ["an intersection", Id.pipe(t.refine(() => true)).and(t.struct({ note: t.string }))],
])("the option with more keys wins behind %s, both ways", (_, Wrapped) => {
  const Either = Id.or(Wrapped);
  expect(Either.parse(noted)).toEqual(noted);
  expect(t.encode(Either, noted)).toEqual(noted);
  expect(t.json(Either).parse(noted)).toEqual(noted);
});

test("the option with more keys wins when it has a default and a JSON form", () => {
  const at = new Date(0);
  const Either = Id.or(t.withDefault(t.struct({ id: t.number, at: t.date }), { id: 0, at }));
  expect(t.json(Either).parse({ id: 1, at: at.toJSON() })).toEqual({ id: 1, at });
});

test("an intersection of a class or a sum with a struct gives the instance", () => {
  const error = Object.assign(new Error("gone"), { code: "ENOENT" });
  const Coded = t.struct({ code: t.string });
  expect(t.instanceOf(Error).and(Coded).parse(error)).toBe(error);
  expect(Coded.and(t.instanceOf(Error)).parse(error)).toBe(error);
  const Lower = t.struct({ code: t.toLowerCase });
  expect(t.instanceOf(Error).and(Lower).validate(error).error.issues[0].code).toBe("conflict");
  const Size = t.define("Size", ["small"]);
  expect(Size.and(t.refine(() => true)).parse("small")).toBe(Size.small);
});

test("a side that converts nothing judges the output too", () => {
  const Size = t.define("Size", ["small"]);
  expect(t.minLength(3).and(t.trim).parse(" abc ")).toBe("abc");
  expect(t.minLength(3).and(t.trim).is(" a ")).toBe(false);
  expect(t.pattern(/small/).and(Size).is("small")).toBe(false);
  expect(t.object.and(Size).is({ type: "small" })).toBe(false);
  expect(t.optional(t.number).and(t.withDefault(t.string, "")).is(undefined)).toBe(false);
  expect(t.length(2).and(Id).is(noted)).toBe(false);
});

test("encode refuses an intersection whose rule could not read the JSON form", () => {
  const Later = t.struct({ at: t.date }).and(t.refine(({ at }) => at instanceof Date));
  expect(() => t.encode(Later, { at: new Date(1) })).toThrow(t.ValidationError);
  const Both = t
    .struct({ at: t.date })
    .pipe(t.refine(() => true))
    .and(Id);
  expect(t.encode(Both, { at: new Date(0), id: 1 })).toEqual({ at: new Date(0).toJSON(), id: 1 });
});

test("coerce makes a list of one value only when no other option takes it", () => {
  const Json = t.lazy(() => t.union(t.string, t.arrayOf(Json), t.hashOf(t.string, Json)));
  expect(t.coerce(Json).parse({ a: "x" })).toEqual({ a: "x" });
  const Some = t.coerce(t.union(t.arrayOf(Id), t.partial(Id)));
  expect(Some.parse({ id: "1" })).toEqual({ id: 1 });
  expect(Some.parse({ "0.id": "1" })).toEqual([{ id: 1 }]);
});

test("a Proxy that refuses unknown keys fits a struct", () => {
  const get = (target, key) => {
    if (!Object.hasOwn(target, key)) throw new Error("no such key");
    return target[key];
  };
  const strict = new Proxy({ id: 1 }, { get });
  expect([Id.is(strict), Id.is(strict), Id.parse(strict)]).toEqual([true, true, { id: 1 }]);
});

test("a predicate may have the name of an object's method", () => {
  // eslint-disable-next-line no-prototype-builtins -- this is the variant's own predicate
  expect(t.define("Relation", ["prototypeOf"]).prototypeOf.isPrototypeOf()).toBe(true);
});
