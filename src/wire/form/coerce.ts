import { nodeOf } from "../../engine/node.js";
import { adapter } from "../../kinds/conversions/conversion.js";
import { wrapperNode } from "../../kinds/wrappers/wrapper.js";
import { demand } from "../../support/errors.js";
import { once } from "../../support/memoize.js";
import type { AnyType, Infer, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { readingWith } from "../reading.js";
import { typedReader } from "./reader.js";
import { blankToAbsent } from "./sources.js";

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
    wrapperNode("coerce", nodeOf(type, "coerce"), (inner) =>
      readingWith(once(() => adapter(typedReader(zone)(inner), blankToAbsent))),
    ),
  );
}
