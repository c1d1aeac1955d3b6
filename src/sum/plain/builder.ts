// How the variants of a plain sum are built: as ordinary objects, or for an enum as strings.
import { draftRemoverFor } from "../../engine/drafts.js";
import type { VariantBuilder } from "../../engine/records/types.js";
import { reportingRule } from "../../engine/rules.js";
import { FAIL } from "../../issues/fault.js";
import { isInherited, writeField } from "../../support/properties.js";
import { isObject, isSame, prototypeOf, type Keyed } from "../../support/values.js";
import { converted } from "../../value/converted.js";
import type { SumInfo, VariantSignature } from "../../value/variant-info.js";
import { breaksRule } from "../members.js";
import type { VariantDeclaration } from "../read-sum.js";
import { outputsOf } from "./outputs.js";

/** Whether `source` is an ordinary object with just the keys and values of `output`, in the same order. */
function isJustLike(output: Keyed, source: Keyed): boolean {
  if (prototypeOf(source) !== Object.prototype) return false;
  const keys = Object.keys(source);
  let count = 0;
  for (const key in output)
    if (key !== keys[count++] || !isSame(source[key], output[key])) return false;
  return count === keys.length;
}

/** @param isConverted Whether each output is noted in `converted`. */
export function plainBuilder(
  sum: SumInfo,
  tag: string,
  declaration: VariantDeclaration,
  isConverted: boolean,
): VariantBuilder {
  const { name, label, keys, frozen, unknownKeys } = declaration;
  const position = sum.positions.get(name) as number; // It is one of the names.
  const info: VariantSignature = { sum, name, position, label, keys, positional: false };
  const rule = declaration.rule && reportingRule(declaration.rule);
  const removeDrafts = draftRemoverFor(frozen);
  const hasInheritedKey = keys.some(isInherited);

  // A caller's own object is never noted, or a value that they put in it later would skip its step.
  const mayBeOutput = (source: Keyed) =>
    (!frozen || Object.isFrozen(source)) && (!isConverted || converted.has(source));

  const withMembers: VariantBuilder["build"] = (checked, source, walk) => {
    if (breaksRule(rule, keys, checked, walk)) return FAIL;
    const values = removeDrafts(checked, walk);
    const output: Keyed = { [tag]: name };
    for (let i = 0; i < keys.length; i++) {
      if (values[i] === undefined) continue;
      // There is a key for each value.
      if (hasInheritedKey) writeField(output, keys[i] as string, values[i]);
      else output[keys[i] as string] = values[i];
    }
    // As a struct does, it gives back an input that needs no change, so that a state keeps its identity.
    if (isObject(source) && isJustLike(output, source) && mayBeOutput(source)) return source;
    if (isConverted) converted.set(output, info);
    return frozen ? Object.freeze(output) : output;
  };

  const constant = sum.isEnum ? name : Object.freeze({ [tag]: name });
  return {
    as: "plain variant",
    info,
    unknownKeys,
    rule,
    // A converted variant, or an instance of the same `define`, has its members checked as outputs, and is built anew.
    owns: () => false,
    outputsOf,
    build: keys.length ? withMembers : () => constant,
  };
}
