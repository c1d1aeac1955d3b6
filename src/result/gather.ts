import { ownKeys } from "../support/properties.js";
import { isPlain, kindOf } from "../support/values.js";
import { byKey, infoOf } from "../value/variant-info.js";

interface Held {
  readonly type: string;
  readonly value?: unknown;
  readonly error?: unknown;
}

type Kind = "Maybe" | "Result";

export const isWrapper = (value: unknown, kind: Kind): value is Held =>
  infoOf(value)?.sum.id === kind;

/** A stray item, such as a promise that was not awaited, must not pass for either variant. */
export const wrappersIn = (items: Iterable<unknown>, kind: Kind, method: string): Held[] =>
  [...items].map((item) => {
    if (isWrapper(item, kind)) return item;
    throw new TypeError(`${kind}.${method}: expected a ${kind}, got ${kindOf(item)}`);
  });

/** The items of a list or an object, and a function that puts others in their places. */
export function unpack(
  all: Iterable<unknown>,
): [items: unknown[], repack: (items: unknown[]) => unknown] {
  if (!isPlain(all)) return [[...all], (items) => items];
  const keys = ownKeys(all);
  return [keys.map((key) => all[key]), (items) => byKey(keys, items)];
}

/** The values of a list or object of wrappers, in the same layout; or the first that holds none. */
export function gather(
  all: Iterable<unknown>,
  kind: Kind,
  wrap: (values: unknown) => unknown,
): unknown {
  const [items, repack] = unpack(all);
  const wrappers = wrappersIn(items, kind, "all");
  const missing = wrappers.find((wrapper) => !("value" in wrapper));
  return missing ?? wrap(repack(wrappers.map(({ value }) => value)));
}
