import { createNode, isOwnType, nodeOf } from "../engine/node.js";
import { callStep } from "../engine/operators/step.js";
import type { Walk } from "../engine/walk.js";
import { branch, FAIL, fail, failAt, refuse, type Branch } from "../issues/fault.js";
import { demand } from "../support/errors.js";
import { isFunction, isObject } from "../support/values.js";
import type { Type } from "../type/static.js";
import { typeOf } from "../type/type.js";
import { shorten } from "../value/print.js";

/** A schema of any library that implements Standard Schema v1. */
export interface StandardSchema<In = unknown, Out = In> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: In; readonly output: Out } | undefined;
  };
}

interface ForeignIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

interface Verdict {
  readonly value?: unknown;
  readonly issues?: readonly ForeignIssue[] | undefined;
}

function adopt(
  issues: readonly ForeignIssue[],
  value: unknown,
  expected: string,
  walk: Walk,
): typeof FAIL {
  let faults: Branch | undefined;
  for (const { message, path = [] } of issues) {
    const keys = path.map((segment) => (typeof segment === "object" ? segment.key : segment));
    const part = keys.reduce<unknown>(
      (whole, key) => (isObject(whole) ? whole[key] : undefined),
      value,
    );
    refuse(walk, part, expected, "custom", message);
    for (const key of keys.reverse())
      failAt(walk, typeof key === "number" ? key : shorten(String(key)));
    faults = branch(walk, undefined, faults);
    if (walk.issuesLeft <= 0) break;
  }
  return faults ? fail(walk, faults) : refuse(walk, value, expected, "custom");
}

/**
 * A synchronous schema of zod, valibot or any other Standard Schema library, as a Type.
 * @example define("Contact", { phone: { number: fromStandard(z.e164()) } })
 */
export function fromStandard<In, Out>(schema: StandardSchema<In, Out>): Type<In, Out> {
  if (isOwnType(schema)) return typeOf(nodeOf(schema, "fromStandard"));
  const standard = (schema as Partial<StandardSchema> | undefined)?.["~standard"];
  demand(
    standard?.version === 1 && isFunction(standard.validate),
    "fromStandard: expected a Standard Schema of version 1",
  );
  const expected = `a value that the ${standard.vendor} schema accepts`;
  const tooLate = `the ${standard.vendor} schema gave a promise, but Types are synchronous; run its asynchronous rules outside the Type`;
  return typeOf(
    createNode("conversion", "standard", {
      name: standard.vendor,
      schema,
      callsUser: true,
      parse(value, walk) {
        // The specification says what `validate` gives, and `callStep` has refused a promise.
        const verdict = callStep((input) => standard.validate(input), value, walk, expected) as
          Verdict | typeof FAIL;
        if (verdict === FAIL) {
          const isAsync = !walk.fault.inner && walk.fault.code === "async";
          return isAsync ? refuse(walk, value, "a synchronous result", "async", tooLate) : FAIL;
        }
        return verdict.issues ? adopt(verdict.issues, value, expected, walk) : verdict.value;
      },
    }),
  );
}
