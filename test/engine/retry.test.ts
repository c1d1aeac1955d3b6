import * as t from "sumguard";
import { expect, test } from "vitest";
import { now, retrying } from "../../src/engine/retry.js";
import { visit } from "../../src/engine/visit.js";
import { createWalk } from "../../src/engine/walk.js";

test("a turn with nothing to reuse is not wrapped", () => {
  const walk = createWalk();
  const start = now(walk);
  visit(t.arrayOf(t.number)["~node"], [1], walk);
  const turn = () => 1;
  expect(retrying(turn, start, walk)).toBe(turn);
});

test("a retry lasts for its turn, whether that returns or throws", () => {
  const walk = createWalk();
  const start = now(walk);
  visit(t.arrayOf(t.number)["~node"], Array(3000).fill(0), walk);
  expect(retrying(() => walk.earlierTurns, start, walk)()).toMatchObject({
    from: start,
    to: now(walk),
  });
  expect(walk.earlierTurns).toBeUndefined();
  expect(retrying(() => JSON.parse("{"), start, walk)).toThrow(SyntaxError);
  expect(walk.earlierTurns).toBeUndefined();
});
