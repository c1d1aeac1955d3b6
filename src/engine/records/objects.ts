// The objects that a record takes, and the plain object that a struct gives.
import { failAt, refuse } from "../../issues/fault.js";
import { defineOwn, hasField, isInherited, writeField } from "../../support/properties.js";
import { isFunction, isPlain, type Keyed } from "../../support/values.js";
import { equals } from "../../value/equals.js";
import type { Node } from "../node.js";
import type { Walk } from "../walk.js";
import type { Builder } from "./types.js";

/** Whether a value is anything but an ordinary object, such as a Proxy that refuses unknown keys. */
export function isExotic(value: Keyed): boolean {
  try {
    return value.constructor !== Object;
  } catch {
    return true;
  }
}

/**
 * Whether an exotic value is there by mistake: a promise that was not awaited, or a built-in object,
 * such as a Date, that has none of the fields. An error is as good as any instance of a class.
 */
export function isPromiseOrBuiltIn(value: Keyed, keys: readonly string[]): boolean {
  try {
    const kind = {}.toString.call(value).slice(8, -1);
    if (isPlain(value) || kind === "Error" || value instanceof Error) return false;
    const isPromise = isFunction(value.then) && !keys.includes("then");
    return isPromise || (kind !== "Object" && !keys.some((key) => hasField(value, key)));
  } catch {
    return false;
  }
}

/** Whether a record never gives back its input. */
export const alwaysBuilds = (builder: Builder): boolean =>
  builder.as !== "plain object" || builder.alwaysCopies;

/** @param sentKeys The keys that the fields were read from, if not the wire keys. */
export type BuildObject = (
  values: unknown[],
  source: Keyed,
  walk: Walk,
  sentKeys?: readonly string[],
) => unknown;

/** The function that makes a struct's output, which has `keys`. */
export function objectBuilderOf(
  { spelling, unknownKeys }: Node<"record">,
  keys: readonly string[],
): BuildObject {
  const needsDefining = keys.some(isInherited);
  return (values, source, walk, sentKeys = spelling.wireKeys) => {
    let output: Keyed = {};
    if (unknownKeys === "keep" && sentKeys === keys) output = { ...source };
    else if (unknownKeys === "keep") {
      const conflict = copyUnknownKeys(source, sentKeys, output, keys);
      if (conflict !== undefined) {
        refuse(walk, source[conflict], "no key that a renamed field takes", "conflict");
        return failAt(walk, conflict);
      }
    }
    for (let i = 0; i < keys.length; i++) {
      // The three lists have an entry for each field.
      if (values[i] === undefined && !hasField(source, sentKeys[i] as string)) continue;
      if (needsDefining) defineOwn(output, keys[i] as string, values[i]);
      else output[keys[i] as string] = values[i];
    }
    return output;
  };
}

/** Stops at an unknown key that a renamed field would overwrite with another value, and gives that key. */
function copyUnknownKeys(
  source: Keyed,
  sentKeys: readonly string[],
  output: Keyed,
  outputKeys: readonly string[],
): string | undefined {
  for (const key of Object.keys(source)) {
    if (sentKeys.includes(key)) continue;
    const rival = sentKeys[outputKeys.indexOf(key)];
    if (rival === undefined) writeField(output, key, source[key]);
    else if (!equals(source[key], source[rival])) return key;
  }
  return undefined;
}
