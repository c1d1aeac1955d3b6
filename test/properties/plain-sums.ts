// `define` and `definePlain` of one declaration differ only in the values that they give.
import assert from "node:assert/strict";
import fc from "fast-check";
import { about, seeds, type Properties } from "./support/check.js";
import { show, sumSpec } from "./support/grammar.js";
import type { AnyType, Lib } from "./support/leaves.js";
import { build, valuesFor } from "./support/model.js";
import { deepFreeze, snapshot } from "./support/values.js";

/** A struct may give back an instance as it is, which `encode` refuses. With a class's variant inside, it copies. */
function withoutInstances(value: unknown): unknown {
  try {
    return structuredClone(value);
  } catch {
    return undefined;
  }
}

/** Here another part may take a plain variant for its own, and write it as it would any object or string. */
const OVERLAPPING = /"(?:union|recursiveUnion|tagged|sequence|entries|withFallback)"/;

export function plainSums(t: Lib): Properties {
  const withClasses = { ...t, definePlain: t.define } as Lib;
  const withPlain = { ...t, define: t.definePlain } as Lib;

  /** What `run` gives, or that it throws. */
  function attempt(run: () => unknown): string {
    try {
      return snapshot(run(), false);
    } catch (error) {
      return error instanceof t.DefinitionError ? error.message : "throws";
    }
  }

  function outcome(type: AnyType, value: unknown, isWritten: boolean) {
    const issues = t.validate(type, value).error?.issues;
    const copy = t.validate(type, withoutInstances(value));
    return {
      verdict: t.is(type, value),
      issues,
      json: isWritten && copy.isSuccess() && attempt(() => t.encode(type, copy.value)),
    };
  }

  const schemasOf = (type: AnyType) => [
    attempt(() => t.toJSONSchema(type, { side: "input" })),
    attempt(() => t.toJSONSchema(type, { side: "output" })),
    attempt(() => t.toolSchema(type).jsonSchema),
  ];

  return {
    "define and definePlain give the same verdicts, issues, JSON and JSON Schema": fc.property(
      sumSpec,
      seeds,
      (spec, seed) => {
        const [classes, plain] = [withClasses, withPlain].map((lib) => build(lib, spec).type);
        assert.deepEqual(schemasOf(plain), schemasOf(classes), show(spec));
        const isWritten = !OVERLAPPING.test(show(spec));
        // The values come from a third declaration, so that neither Type knows one as its own.
        for (const value of valuesFor(build(withPlain, spec), seed))
          about(deepFreeze(value), () => {
            const actual = outcome(plain, value, isWritten);
            // After a plain variant, a union tries an option that keeps more keys, which may meet a cycle.
            if (actual.issues?.some(({ code }) => code === "too_deep")) return;
            assert.deepEqual(actual, outcome(classes, value, isWritten));
          });
      },
    ),
  };
}
