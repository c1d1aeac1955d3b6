// Sharing, flattening and dropping operands never changes a result.
import assert from "node:assert/strict";
import fc from "fast-check";
import { about, seeds, type Properties } from "./support/check.js";
import { anySpec } from "./support/grammar.js";
import { LEAVES, type AnyType, type Lib } from "./support/leaves.js";
import { build, valuesFor } from "./support/model.js";
import { deepFreeze, revoked, snapshot } from "./support/values.js";

/** Leaves that cover one another, which is when a union drops an option. */
const RELATED = "integer number one enum null nil unknown never Point Pixel onlyPoint".split(" ");

const operand = fc.oneof(
  fc.constantFrom(...RELATED),
  fc.constantFrom(...Object.keys(LEAVES)),
  anySpec,
);

export function algebra(t: Lib): Properties {
  /** The same Type, which the algebra takes for one that it knows nothing of. */
  const veiled = (type: AnyType) => t.annotate(type, {});
  const output = (type: AnyType, value: unknown) => {
    const result = t.validate(type, value);
    return result.isSuccess() ? snapshot(result.value) : "refused";
  };
  /** Past a limit, or where a value cannot be read, the verdict is unknown and logic does not apply. */
  const isDecided = (type: AnyType, value: unknown) =>
    !t
      .validate(type, value)
      .error?.issues.some(({ code }) => /too_deep|too_big|async|unreadable/.test(code));

  const forOperands = (check: (types: AnyType[], value: unknown) => void) =>
    fc.property(fc.array(operand, { minLength: 2, maxLength: 3 }), seeds, (specs, seed) => {
      const models = specs.map((spec) => build(t, spec));
      const types = models.map(({ type }) => type);
      for (const value of models.flatMap((model) => valuesFor(model, seed).slice(3))) {
        deepFreeze(value);
        if (value !== revoked.proxy && types.every((type) => isDecided(type, value)))
          about(value, () => check(types, value));
      }
    });

  return {
    "a union accepts what any option does, and gives what that option gives": forOperands(
      (types, value) => {
        const outputs = types.map((type) => output(type, value)).filter((it) => it !== "refused");
        const given = output(t.union(...types), value);
        assert.equal(given !== "refused", outputs.length > 0);
        if (outputs.length === 1) assert.equal(given, outputs[0]);
      },
    ),

    "simplifying a union changes no result": forOperands((types, value) => {
      // The options of an inner union compete with the others for the most keys kept.
      if (types.some((type) => t.describe(type).kind === "union" && type["~node"].converts)) return;
      assert.equal(output(t.union(...types), value), output(t.union(...types.map(veiled)), value));
    }),

    "an intersection of Types that convert nothing accepts what all do": forOperands(
      (types, value) => {
        const checks = types.map((type) => t.not(veiled(t.not(type))));
        const expected = types.every((type) => t.is(type, value)) ? snapshot(value) : "refused";
        assert.equal(output(t.intersection(...checks), value), expected);
      },
    ),

    "not inverts a verdict, and twice restores it without converting": forOperands(
      ([type], value) => {
        const accepted = t.is(type, value);
        assert.equal(t.not(type).is(value), !accepted);
        assert.equal(output(t.not(t.not(type)), value), accepted ? snapshot(value) : "refused");
      },
    ),

    "identical operands give the identical Type": fc.property(operand, operand, (...specs) => {
      const [a, b] = specs.map((spec) => t.brand(build(t, spec).type, "Operand"));
      assert.equal(a.or(a), a);
      assert.equal(a.or(b), t.union(a, b));
      assert.equal(a.and(b), t.intersection(a, b));
      assert.equal(a.with(b), t.tuple(a, b));
      assert.equal(t.not(a), t.not(a));
      assert.equal(t.array.of(a), t.arrayOf(a));
      assert.equal(t.map.of(a.with(b)), t.mapOf(a, b));
    }),
  };
}
