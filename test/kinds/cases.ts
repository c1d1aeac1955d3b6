// Tables of cases, for the tests of Types.
import { inspect } from "node:util";
import * as t from "sumguard";
import { expect, test } from "vitest";

export const show = (value: unknown) => inspect(value, { breakLength: Infinity }).slice(0, 80);

export function errorOf(type: t.AnyType, value: unknown, options?: t.ParseOptions) {
  const result = t.validate(type, value, options);
  if (result.isSuccess()) throw new Error(`${String(type)} accepted ${show(value)}`);
  return result.error;
}

/** Each issue as its code and its path: `"invalid_type items.2"`. */
export const faultsOf = (type: t.AnyType, value: unknown, options?: t.ParseOptions) =>
  errorOf(type, value, options).issues.map(({ code, path }) => `${code} ${path.join(".")}`.trim());

/** Every method agrees that `value` fits, and gives it back as it is. */
export function expectKept(type: t.Type, value: unknown) {
  expect(type.is(value), show(value)).toBe(true);
  expect(type.parse(value), show(value)).toBe(value);
  expect(type.validate(value).orThrow(), show(value)).toBe(value);
  expect(type.ensure(value), show(value)).toBe(value);
}

export function expectRefused(type: t.Type, value: unknown) {
  expect(type.is(value), show(value)).toBe(false);
  expect(type.validate(value).isFailure(), show(value)).toBe(true);
  expect(() => type.parse(value), show(value)).toThrow(t.ValidationError);
  expect(() => type.ensure(value), show(value)).toThrow(t.ValidationError);
}

export function testVerdicts(rows: [type: t.Type, kept: unknown[], refused: unknown[]][]) {
  for (const [type, kept, refused] of rows) {
    test(`${String(type)} keeps what fits and refuses the rest`, () => {
      for (const value of kept) expectKept(type, value);
      for (const value of refused) expectRefused(type, value);
    });
  }
}

export function testOutputs(rows: [type: t.Type, input: unknown, output: unknown][]) {
  for (const [type, input, output] of rows) {
    test(`${String(type)} gives ${show(output)} for ${show(input)}`, () => {
      expect(type.is(input)).toBe(true);
      expect(type.parse(input)).toStrictEqual(output);
      expect(type.validate(input).orThrow()).toStrictEqual(output);
    });
  }
}

export function testFaults(rows: [type: t.Type, input: unknown, ...faults: string[]][]) {
  for (const [type, input, ...faults] of rows) {
    test(`${String(type)} reports ${faults.join(", ")} for ${show(input)}`, () => {
      expect(type.is(input)).toBe(false);
      expect(faultsOf(type, input)).toEqual(faults);
    });
  }
}

export function testMessages(rows: [type: t.Type, input: unknown, message: string][]) {
  for (const [type, input, message] of rows) {
    test(`${String(type)} says ${JSON.stringify(message)}`, () => {
      expect(errorOf(type, input).message).toBe(message);
    });
  }
}

export function testWrongDeclarations(rows: [declare: () => unknown, complaint: RegExp][]) {
  for (const [declare, complaint] of rows) {
    test(`a DefinitionError says ${complaint.source}`, () => {
      expect(declare).toThrow(t.DefinitionError);
      expect(declare).toThrow(complaint);
    });
  }
}

export function raise(error: unknown): never {
  throw error;
}

/** `target`, with a getter at `key` that throws. */
export const withBrokenKey = <Target>(target: Target, key: PropertyKey): Target =>
  Object.defineProperty(target, key, { enumerable: true, get: () => raise(new Error("broken")) });

/** A Type that converts: the length of a string. */
export const size = t.string.pipe((text) => text.length);

/** A Type that passes a limit on whatever it is given. */
export const bottomless: t.Type = t.lazy(() => bottomless);
