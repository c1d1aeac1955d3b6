import * as t from "sumguard";
import { expect, test } from "vitest";

/** What a Type of a copy with other internals looks like from here. */
const foreign = Object.freeze({
  "~node": { kind: "string", children: [], run: (value) => value },
  "~standard": t.string["~standard"],
});

test.each([
  ["struct", () => t.struct({ name: foreign })],
  ["arrayOf", () => t.arrayOf(foreign)],
  ["pipe", () => t.string.pipe(foreign)],
  ["pipe", () => t.string.pipe(Object.assign(() => 1, foreign))],
  ["or", () => t.string.or(foreign)],
  ["schema.name", () => t.schema({ name: foreign })],
  ["User.named", () => t.define("User", { named: { name: foreign } })],
  ["parse", () => t.parse(foreign, "")],
])("%s refuses a Type of another version, and names the remedy", (place, declare) => {
  expect(declare).toThrow(t.DefinitionError);
  expect(declare).toThrow(
    `${place}: the Type is from another version of sumguard; use fromStandard`,
  );
});

test("fromStandard adopts a Type of another version", () => {
  const User = t.struct({ name: t.fromStandard(foreign) });
  expect(User.parse({ name: "Ada" })).toEqual({ name: "Ada" });
  expect(User.validate({ name: 1 }).error.message).toBe("name: expected string, got number");
});

test("the call that 0.1.0 makes on a node is refused too", () => {
  expect(() => t.string["~node"].run("", { room: 1 })).toThrow(/another version.*fromStandard/);
});
