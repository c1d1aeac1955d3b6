// The arguments of a function that checks them: a variant's constructor, or what `fn` gives.
import { isObject, isString } from "../support/values.js";
import { mayBeAbsent } from "./presence.js";
import type { Node } from "./node.js";

/** Whether they are an item, its index or key, and a collection that holds the item there. */
const areFromMap = ([item, key, collection, ...more]: readonly unknown[]): boolean =>
  !more.length &&
  (typeof key === "number" || isString(key)) &&
  isObject(collection) &&
  key in collection &&
  Object.is(collection[key], item);

/**
 * `map` gives a callback three arguments, and TypeScript lets it take fewer. This drops those that
 * have no parameter, and keeps any other surplus, which is a mistake. The index then fills only a required parameter.
 * @example withoutExtrasOfMap([5, 0, [5, 6]], [number]) // [5]
 */
export function withoutExtrasOfMap(args: unknown[], parameters: readonly Node[]): unknown[] {
  if (args.length <= parameters.length || !areFromMap(args)) return args;
  const [, second] = parameters;
  return args.slice(0, second && !mayBeAbsent(second) ? 2 : Math.min(parameters.length, 1));
}
