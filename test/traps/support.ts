import * as t from "sumguard";

/** Each issue as `code at path`, after checking that `is` agrees. */
export function issues(type, value, options?): string[] {
  const { error } = t.validate(type, value, options);
  if (!options && t.is(type, value) !== !error) throw new Error("is and validate disagree");
  return (error?.issues ?? []).map(({ code, path }) =>
    path.length ? `${code} at ${path.join(".")}` : code,
  );
}

export const codes = (type, value, options?): string[] =>
  issues(type, value, options).map((issue) => issue.split(" ")[0]);

export function nest(levels: number, core, wrap) {
  let value = core;
  for (let i = 0; i < levels; i++) value = wrap(value);
  return value;
}

export function recursive(declare) {
  const type = declare(t.lazy(() => type));
  return type;
}

/** A check that counts its calls. Past `most` it stops the walk, so that a blow-up fails at once. */
export function counter(most = Infinity) {
  const count = {
    calls: 0,
    type: t.refine(() => ++count.calls <= most || Promise.resolve()),
  };
  return count;
}

/** Every way to put a Type at one key of an object: `[name, (key, Type) => Type]`. */
export const KEYED = [
  ["struct", (key, type) => t.struct({ [key]: type })],
  ["keeping struct", (key, type) => t.struct({ [key]: type }, { unknownKeys: "keep" })],
  ["rejecting struct", (key, type) => t.struct({ [key]: type }, { unknownKeys: "reject" })],
  ["hashOf", (_, type) => t.hashOf(t.string, type)],
  ["object pattern", (key, type) => t.schema({ [key]: type })],
  ["Map pattern", (key, type) => t.schema(new Map([[key, type]]))],
  ["intersection", (key, type) => t.lazy(() => t.struct({ [key]: type })).and(t.struct({}))],
  ["extend", (key, type) => t.extend(t.struct({}), { [key]: type })],
  ["pick", (key, type) => t.pick(t.struct({ [key]: type, other: type }), key)],
  ["partial", (key, type) => t.partial(t.struct({ [key]: type }))],
  ["json", (key, type) => t.json(t.struct({ [key]: type }))],
] as const;

/** Every way to hold one part: `[name, Type => Type, part => value]`. */
export const HOLDERS = [
  ["arrayOf", t.arrayOf, (part) => [part]],
  ["tuple", t.tuple, (part) => [part]],
  ["setOf", t.setOf, (part) => new Set([part])],
  ["iterableOf", t.iterableOf, (part) => [part]],
  ["mapOf", (type) => t.mapOf(t.string, type), (part) => new Map([["a", part]])],
  ["hashOf", (type) => t.hashOf(t.string, type), (a) => ({ a })],
  ["struct", (a) => t.struct({ a }), (a) => ({ a })],
  ["sequence", (type) => t.schema([t.oneOrMore(type)]), (part) => [part]],
  ["Map pattern", (type) => t.schema(new Map([[String, type]])), (a) => ({ a })],
  ["sum", (a) => t.define("Sum", { one: { a } }), (a) => ({ type: "one", a })],
  ["named struct", (a) => t.defineStruct("Named", { a }), (a) => ({ a })],
  ["maybe", t.maybe, t.Maybe.just],
  ["result", (type) => t.result(t.never, type), t.Result.failure],
  ["json", (type) => t.json(t.setOf(type)), (part) => [part]],
  ["coerce", (a) => t.coerce(t.struct({ a })), (a) => ({ a })],
] as const;
