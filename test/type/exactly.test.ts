import * as t from "sumguard";
import { expect, test } from "vitest";

test("exactly gives the Type itself", () => {
  const User = t.struct({ id: t.string });
  expect(t.exactly()(User)).toBe(User);
});

test("exactly says how it is called", () => {
  expect(() => t.exactly(t.string)).toThrow("write exactly<User>()(T)");
  expect(() => t.exactly()({ id: t.string })).toThrow("exactly: expected a Type");
});

test("unchecked passes any value on as it is", () => {
  const Action = t.definePlain("Action", { picked: { node: t.unchecked() } });
  const node = new URL("https://example.com");
  expect(Action.picked({ node }).node).toBe(node);
});
