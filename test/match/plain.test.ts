import * as t from "sumguard";
import { expect, test } from "vitest";

const all = (...args) => args;

test.each([
  [{ type: "circle" }, "circle"],
  [{ type: 404 }, 404],
  ["red", "red"],
  ["", ""],
  [0, 0],
])("match gives %j to its arm, or to `_`", (value, name) => {
  expect(t.match(value, { [name]: all, _: "other" })).toEqual([value]);
  expect(t.match(value, { [name]: undefined, _: "other" })).toBeUndefined();
  expect(t.match(value, { unused: "other", _: all })).toEqual([value]);
});

test("matchBy reads another tag, even of a variant", () => {
  const shape = { kind: "circle", type: "square" };
  expect(t.matchBy("kind", shape, { circle: all, square: 0 })).toEqual([shape]);
  expect(t.matchBy("type", t.Maybe.just(1), { just: all })).toEqual([t.Maybe.just(1)]);
});

test("a named struct with a member called type is a plain union", () => {
  class Token extends t.defineStruct("Token", [{ type: t.string }]) {}
  expect(t.match(new Token("word"), { word: 1 })).toBe(1);
});

test.each(["blue", "toString", "__proto__"])("only the tag at hand, %s, is checked", (tag) => {
  expect(t.match("red", { red: 1 })).toBe(1);
  expect(() => t.match(tag, { red: 1 })).toThrow(t.UnmatchedVariantError);
  expect(() => t.match({ type: tag }, { red: 1 })).toThrow(`no arm for "${tag}"`);
});

test.each([
  [() => t.match(null, { _: 1 }), /got null/],
  [() => t.match({ kind: "a" }, { _: 1 }), /at "type", got undefined/],
  [() => t.matchBy("constructor", {}, { _: 1 }), /at "constructor", got undefined/],
  [() => t.match("red", (m) => m._(1)), /expected its arms, got function/],
])("a wrong plain match throws a MatchError (%#)", (run, message) => {
  expect(run).toThrow(t.MatchError);
  expect(run).toThrow(message);
});
