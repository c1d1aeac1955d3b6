// The five laws of a Type. The half of the fifth that concerns generated code is in differential.ts.
import assert from "node:assert/strict";
import fc from "fast-check";
import { about, anything, forAllValues, outcome, seeds, type Properties } from "./support/check.js";
import { anySpec, builtInSpec, show } from "./support/grammar.js";
import type { AnyType, Lib } from "./support/leaves.js";
import { build, valuesFor } from "./support/model.js";
import { deepFreeze, snapshot } from "./support/values.js";

const isText = (value: unknown) => typeof value === "string";
const isAmount = (value: unknown) => Number.isFinite(value) || typeof value === "bigint";
const isObject = (value: unknown) => typeof value === "object" && value !== null;
const isRecord = (value: unknown) => isObject(value) && !Array.isArray(value);

/** Types that stand alone, by the only kind of value that they may accept. */
const kinds = (t: Lib): [(value: unknown) => boolean, AnyType[]][] => [
  [isAmount, [t.positive, t.negative, t.nonPositive, t.nonNegative, t.multipleOf(1)]],
  [isAmount, [t.min(0), t.max(9), t.gt(-1n), t.lt(9n), t.number, t.integer, t.bigint]],
  [(value) => value instanceof Date, [t.date, t.min(new Date(0)), t.max(new Date(9))]],
  [isText, [t.pattern(/(?:)/), t.startsWith(""), t.endsWith(""), t.includes(""), t.base64]],
  [isText, [t.trim, t.toLowerCase, t.toUpperCase, t.email, t.url, t.uuid, t.ipv4, t.ipv6]],
  [isText, [t.isoDate, t.isoTime, t.isoDateTime, t.isoLocalDateTime]],
  [(value) => isText(value) || isObject(value), [t.minLength(0), t.maxLength(9), t.nonEmpty]],
  [Array.isArray, [t.arrayOf(t.unknown), t.tuple(), t.schema([t.many(t.unknown, 0, 9)])]],
  [isRecord, [t.struct({}), t.object, t.hashOf(t.string, t.unknown), t.defineStruct("Empty", {})]],
  [(value) => value instanceof Map, [t.map, t.mapOf(t.unknown, t.unknown)]],
  [(value) => value instanceof Set, [t.set, t.setOf(t.unknown)]],
  [isObject, [t.iterable, t.iterableOf(t.unknown)]],
];

/** Text that would pass for another kind if it were converted, and the other way round. */
const lookalikes = fc
  .constantFrom<unknown>("1", "-1", 1, "a@example.com", "192.0.2.1", "2024-02-29", "YQ==")
  .chain((value) => fc.constantFrom(value, [value], Object(value), { toString: () => value }));

function withEnvironment<Value>(changes: Record<string, string>, run: () => Value): Value {
  const before = Object.keys(changes).map((key) => [key, process.env[key]] as const);
  Object.assign(process.env, changes);
  try {
    return run();
  } finally {
    for (const [key, value] of before) {
      if (value === undefined) Reflect.deleteProperty(process.env, key);
      else process.env[key] = value;
    }
  }
}

export function laws(t: Lib): Properties {
  const agree = (type: AnyType, value: unknown) => {
    const result = t.validate(type, value);
    assert.equal(t.is(type, value), result.isSuccess());
    const brief = t.validate(type, value, { maxIssues: 1 });
    assert.equal(brief.isSuccess(), result.isSuccess());
    if (result.isSuccess()) return void t.parse(type, value);
    const { issues } = result.error;
    assert.ok(issues.length > 0 && issues.every(({ message }) => message));
    assert.deepEqual(JSON.parse(JSON.stringify(issues)), issues);
    assert.throws(() => t.parse(type, value), t.ValidationError);
  };
  const byKind = kinds(t);

  return {
    "is, validate and parse agree": forAllValues(t, anySpec, agree),

    "is and validate take any value": fc.property(anySpec, anything, (spec, value) => {
      agree(build(t, spec).type, deepFreeze(value));
    }),

    "the input is never changed or frozen": fc.property(anySpec, seeds, (spec, seed) => {
      const model = build(t, spec);
      for (const value of valuesFor(model, seed)) {
        about(value, () => {
          const before = snapshot(value);
          const thawed = outcome(t, model.type, value, undefined, false);
          assert.equal(snapshot(value), before);
          const frozen = outcome(t, model.type, deepFreeze(value), undefined, false);
          // A frozen plain sum copies only an input that is not frozen, and so does what holds it.
          if (show(spec).includes('"plain"') && frozen.startsWith("gives"))
            assert.match(thawed, /^gives/);
          else assert.equal(frozen, thawed);
        });
      }
    }),

    "a built-in Type gives its own output back": forAllValues(
      t,
      builtInSpec,
      (type, value, spec) => {
        const first = t.validate(type, value);
        if (first.isFailure()) return;
        // `coerce` keeps the "" in an instance of a class. In the plain copy that it gives, that is a blank.
        if (show(spec).includes('"coerce"') && snapshot(first.value).includes(': ""')) return;
        const second = t.parse(type, first.value);
        assert.ok(
          t.equals(second, first.value),
          `${snapshot(first.value)}, then ${snapshot(second)}`,
        );
      },
    ),

    "every Type checks its own kind": fc.property(fc.oneof(anything, lookalikes), (value) => {
      for (const [isOfKind, types] of byKind) {
        for (const type of isOfKind(value) ? [] : types) assert.ok(!t.is(type, value), `${type}`);
      }
    }),

    "the environment changes nothing": fc.property(anySpec, seeds, (spec, seed) => {
      const outcomes = () => {
        const model = build(t, spec);
        return valuesFor(model, seed).map((value) => outcome(t, model.type, deepFreeze(value)));
      };
      const elsewhere = { NODE_ENV: "production", TZ: "Pacific/Chatham" };
      assert.deepEqual(withEnvironment(elsewhere, outcomes), outcomes());
    }),
  };
}
