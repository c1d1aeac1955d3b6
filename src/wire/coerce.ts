import { demand, nodeOf, type Node } from "../core/node.js";
import type { AnyType, Infer, Type } from "../core/static.js";
import { enter } from "../core/tier.js";
import { typeOf } from "../core/type.js";
import { wrapperNode } from "../types/wrapper.js";
import { isBlank } from "./form-data.js";
import { typedReader } from "./typed-reader.js";

/** The options of `coerce`. */
export interface CoerceOptions {
  /** Where a time with no offset is meant. Without it, such a time is refused. */
  readonly zone?: "utc" | "local" | undefined;
}

/**
 * The Type, which also accepts its values as people type them, from an object, `URLSearchParams`,
 * `FormData` or `process.env`. A blank is absent; what is ambiguous or lossy is refused.
 * @example coerce(struct({ page: integer })).parse(new URLSearchParams("page=2"))
 */
export function coerce<T extends AnyType>(
  type: T,
  options?: CoerceOptions,
): Type<unknown, Infer<T>> {
  const zone = options?.zone;
  demand([undefined, "utc", "local"].includes(zone), 'coerce: zone must be "utc" or "local"');
  return typeOf(
    wrapperNode("coerce", nodeOf(type, "coerce"), (inner) => {
      let reader: Node | undefined;
      return {
        converts: true,
        run(value, walk) {
          reader ??= typedReader(zone)(inner);
          return enter(reader, isBlank(value) ? undefined : value, walk);
        },
      };
    }),
  );
}
