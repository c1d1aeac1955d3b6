import { runInNewContext } from "node:vm";
import * as t from "sumguard";
import { expect, test } from "vitest";

const roundTrip = (error) => t.json(t.error).parse(t.encode(t.error, error));

test("it accepts any Error, of any realm, and nothing that only looks like one", () => {
  const errors = [new TypeError(), new DOMException(), runInNewContext("new RangeError()")];
  expect(errors.map((error) => t.error.parse(error) === error)).toEqual([true, true, true]);
  const others = [{ name: "Error", message: "" }, { [Symbol.toStringTag]: "Error" }, "Error", null];
  expect(others.filter(t.error.is)).toEqual([]);
});

test("its JSON has the name and the message, and no more", () => {
  const error = Object.assign(new Error("gone", { cause: "a secret" }), { status: 404 });
  expect(t.encode(t.error, error)).toStrictEqual({ name: "Error", message: "gone" });
  expect(t.encode(t.error, Object.assign(new Error(), { message: 5 })).message).toBe("5");
});

test("it is read back as an Error of that name", () => {
  class Gone extends t.defineError("Gone", {}) {}
  const [builtIn, own] = [new TypeError("no"), new Gone()].map(roundTrip);
  expect(builtIn).toBeInstanceOf(TypeError);
  expect([builtIn.stack, Object.keys(builtIn)]).toEqual(["TypeError: no", []]);
  expect([own.constructor, own.name, Object.keys(own)]).toEqual([Error, "Gone", []]);
  expect(t.json(t.error).parse({ name: "constructor", message: "" }).name).toBe("constructor");
});

test.each([t.define, t.definePlain])("a state that holds one can be stored", (define) => {
  const Load = define("Load", { failed: { error: t.error.or(t.string) } });
  const text = JSON.stringify(t.encode(Load, Load.failed({ error: new RangeError("far") })));
  expect(text).toBe('{"type":"failed","error":{"name":"RangeError","message":"far"}}');
  expect(Load.fromJSON(text).error).toEqual(new RangeError("far"));
});

test("an Error itself comes through every reader as it is", () => {
  const error = Object.assign(new RangeError("far", { cause: 1 }), { status: 404 });
  const holders = [t.define, t.definePlain].map((define) =>
    define("Load", { failed: { error: t.error } }),
  );
  const Holder = t.struct({ error: t.error });
  for (const type of [
    ...holders,
    t.json(Holder),
    t.coerce(Holder),
    t.json(t.deepStrict(Holder)).or(t.json(Holder)),
  ])
    expect(type.parse({ type: "failed", error }).error).toBe(error);
});

test("its schema is that of the JSON form", () => {
  expect(t.toJSONSchema(t.error)).toMatchObject({ type: "object", required: ["name", "message"] });
});
