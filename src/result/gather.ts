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

/** The values of a list or object of wrappers, in the same layout; or the first that holds none. */
export function gather(
  all: Iterable<unknown>,
  kind: Kind,
  wrap: (values: unknown) => unknown,
): unknown {
  const keys = isPlain(all) && Object.keys(all);
  const wrappers = wrappersIn(keys ? Object.values(all) : all, kind, "all");
  const values = wrappers.map(({ value }) => value);
  return (
    wrappers.find((wrapper) => !("value" in wrapper)) ?? wrap(keys ? byKey(keys, values) : values)
  );
}
