import * as t from "sumguard";
import { expect, test } from "vitest";

const MATCH_ERRORS = [
  t.UnmatchedVariantError,
  t.UnknownVariantError,
  t.DuplicateMatchError,
  t.MatchAfterWildcardError,
];
const ALL = [t.DefinitionError, t.UnknownMemberError, t.MatchError, ...MATCH_ERRORS];

test.each(ALL)("%o is an instance of its own class and its bases only", (Class) => {
  const error = new Class("wrong");
  const bases = MATCH_ERRORS.includes(Class) ? [t.MatchError] : [];
  expect(ALL.filter((Other) => error instanceof Other)).toEqual([...bases, Class]);
  expect(String(error)).toBe(`${Class.name}: wrong`);
  for (const other of [null, "wrong", new Error(), Object.create(null)])
    expect(other instanceof Class).toBe(false);
});

test("a user's subclass knows only its own instances", () => {
  class Mine extends t.MatchError {}
  expect([new Mine() instanceof Mine, new Mine() instanceof t.MatchError]).toEqual([true, true]);
  expect(new t.MatchError() instanceof Mine).toBe(false);
});
