import { isArray, type Keyed } from "../variant/values.js";

interface Held {
  readonly type: string;
  readonly value?: unknown;
}

/** The values of a list or object of wrappers, in the same layout; or the first that holds none. */
export function gather(wrappers: object, wrap: (values: unknown) => unknown): unknown {
  // The callers' signatures admit only wrappers.
  const entries = Object.entries(wrappers as Keyed) as [string, Held][];
  const empty = entries.find(([, { type }]) => type === "failure" || type === "nothing");
  if (empty) return empty[1];
  return wrap(
    isArray(wrappers)
      ? entries.map(([, { value }]) => value)
      : Object.fromEntries(entries.map(([key, { value }]) => [key, value])),
  );
}
