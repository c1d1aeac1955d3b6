// A side of an intersection that keeps unknown keys also keeps those that are fields of another side.
// That does no harm unless the other side renames or converts the field:
//
//   { a_b: 1, c_d: 2 }  gives  { aB: 1, c_d: 2 }  and  { cD: 2 },  which must merge to  { aB: 1, cD: 2 }
//
// So a side that has a key as such a field claims it, and the others give it up.
import { isPlain } from "../../support/values.js";
import type { Node } from "../node.js";
import { isStruct } from "../records/record.js";
import { reachable, receiversOf } from "../traverse.js";

/** What one side does with the keys of an object. */
export interface KeyUse {
  /** For each key that it reads and then renames or converts, the key in its output. */
  readonly claims: ReadonlyMap<string, string>;
  /** The keys of its fields, in its output. */
  readonly fieldKeys: ReadonlySet<string>;
  readonly keepsUnknown: boolean;
}

export function keyUseOf(side: Node): KeyUse {
  const parts = reachable([side], (node) => ("reader" in node ? node.children : receiversOf(node)));
  const structs = [...parts].filter(isStruct);
  const claims = new Map<string, string>();
  for (const { builder, spelling, children } of structs) {
    builder.keys.forEach((key, i) => {
      const sent = spelling.wireKeys[i] as string; // There is one for each field.
      if (sent !== key || children[i]?.converts) claims.set(key, key).set(sent, key);
    });
  }
  return {
    claims,
    fieldKeys: new Set(structs.flatMap(({ builder }) => builder.keys)),
    keepsUnknown: structs.some(({ unknownKeys }) => unknownKeys === "keep"),
  };
}

/** Whether some side has read `key`, and has the field in its output. An option of a union may not have run. */
export const isClaimed = (
  key: string,
  uses: readonly KeyUse[],
  outputs: readonly unknown[],
): boolean =>
  uses.some(({ claims }, i) => {
    const [field, output] = [claims.get(key), outputs[i]];
    return field !== undefined && isPlain(output) && Object.hasOwn(output, field);
  });

/** The outputs of the sides, each without the unknown keys that another side has claimed. */
export const withoutClaimed = (uses: readonly KeyUse[], outputs: readonly unknown[]): unknown[] =>
  outputs.map((output, i) => {
    const use = uses[i];
    if (!use?.keepsUnknown || !isPlain(output)) return output;
    const lost = Object.keys(output).filter(
      (key) => !use.fieldKeys.has(key) && isClaimed(key, uses, outputs),
    );
    if (!lost.length) return output;
    const copy = { ...output };
    for (const key of lost) Reflect.deleteProperty(copy, key);
    return copy;
  });
