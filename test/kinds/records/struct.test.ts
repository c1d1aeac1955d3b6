import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import {
  size,
  testFaults,
  testOutputs,
  testVerdicts,
  testWrongDeclarations,
  withBrokenKey,
} from "../cases.js";

const fields = { id: t.integer, note: t.optional(t.string) };
const Stripping = t.struct(fields);
const Keeping = t.struct(fields, { unknownKeys: "keep" });
const Rejecting = t.struct(fields, { unknownKeys: "reject" });

class Row {
  extra = true;
  get id() {
    return 1;
  }
}

testVerdicts([
  [Stripping, [{ id: 1 }, { note: "", id: 1 }, { id: 1, note: undefined }], [null, [], "", {}]],
  [Keeping, [{ id: 1, extra: true }, new Row()], [{ extra: true }]],
  [Rejecting, [{ id: 1 }], [{ id: 1, extra: undefined }, new Row()]],
  [t.struct({}), [{}], [[], 1, undefined]],
]);

describe("outputs", () => {
  testOutputs([
    [Stripping, { extra: true, id: 1 }, { id: 1 }],
    [Stripping, { id: 1, note: undefined, extra: true }, { id: 1, note: undefined }],
    [Stripping, new Row(), { id: 1 }],
    [Stripping, Object.assign(Object.create(null), { id: 1 }), { id: 1 }],
    [t.struct({ a: size }, { unknownKeys: "keep" }), { a: "xy", b: 1 }, { a: 2, b: 1 }],
    [t.struct({ id: t.integer, a: size }), { a: "", id: 1 }, { id: 1, a: 0 }],
    [t.struct({ a: t.unknown, b: t.nil, c: t.literal(undefined) }), { d: 1 }, {}],
  ]);

  test("share what is unchanged", () => {
    const input = { row: { id: 1 }, extra: true };
    expect(t.struct({ row: Stripping }).parse(input).row).toBe(input.row);
  });
});

describe("issues come in the declared order, and then unknown keys", () => {
  testFaults([
    [Stripping, { note: 1, id: "" }, "invalid_type id", "invalid_type note"],
    [Stripping, { note: 1 }, "missing id", "invalid_type note"],
    [Rejecting, { x: 1, id: "", y: 1 }, "invalid_type id", "unknown_key x", "unknown_key y"],
    [t.struct({ a: Stripping }), { a: {} }, "missing a.id"],
    [Stripping, withBrokenKey({ id: "" }, "note"), "invalid_type id", "unreadable note"],
  ]);
});

describe("a name on Object.prototype counts only as an own key", () => {
  testVerdicts([
    [t.struct({ toString: t.function }), [{ toString() {} }], [{}, new Row()]],
    [t.struct({ valueOf: t.optional(t.number) }), [{}, { valueOf: 1 }], [{ valueOf: "" }]],
  ]);
  testOutputs([[t.struct({ constructor: t.optional(t.string) }), new Row(), {}]]);
  testFaults([
    [Rejecting, { id: 1, valueOf: 2 }, "unknown_key valueOf"],
    [Rejecting, { id: 1, constructor: 2 }, "unknown_key constructor"],
    [Rejecting, JSON.parse('{"id":1,"__proto__":2}'), "unknown_key __proto__"],
  ]);

  test("__proto__ is an ordinary field", () => {
    const output = t
      .struct({ ["__proto__"]: t.object })
      .parse(JSON.parse('{"__proto__":{},"b":1}'));
    expect(Object.keys(output)).toEqual(["__proto__"]);
    expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
  });
});

test("a later change to the fields does not reach the struct", () => {
  const declared = { a: t.number };
  const type = t.struct(declared);
  declared.a = t.string;
  expect(type.is({ a: 1 })).toBe(true);
});

testWrongDeclarations([
  [() => t.struct([t.string]), /struct: expected an object with a Type for each key/],
  [() => t.struct(Stripping), /struct: expected an object/],
  [() => t.struct({ at: Date }), /struct, key at: .*instanceOf/],
  [() => t.struct({ "a b": undefined }), /struct, key "a b": expected a Type, got undefined/],
  [() => t.struct({ [Symbol()]: t.string }), /struct: a key must be a string/],
  [() => t.struct({}, { unknownKeys: "strict" }), /"strip", "keep" or "reject"/],
  [() => t.struct({}, { strict: true }), /struct: the one option is/],
  [() => t.struct({}, "reject"), /struct: .*\{ unknownKeys/],
]);
