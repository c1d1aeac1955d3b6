import { firstChild } from "../engine/inspect.js";
import { nodeOf, type Node } from "../engine/node.js";
import { choiceNode } from "../engine/operators/union.js";
import { mapChildren, type Rewrite } from "../engine/rewrite.js";
import type { Parser } from "../engine/walk.js";
import { FAIL } from "../issues/fault.js";
import { adapter, convertAfter } from "../kinds/conversions/conversion.js";
import { wrapperNode } from "../kinds/wrappers/wrapper.js";
import { demand } from "../support/errors.js";
import { once } from "../support/memoize.js";
import type { AnyType, Infer, Type } from "../type/static.js";
import { typeOf } from "../type/type.js";
import { outputOf } from "../wire/output.js";
import { readingWith } from "../wire/reading.js";
import { resolveBlank } from "./blanks.js";
import { coercer } from "./reader.js";

/** Coerces the input. Failing that it reads it as JSON, but still refuses what `coerce` does, such as a blank. */
function coercedOrJSON(node: Node, read: Rewrite): Node {
  const check = mapChildren(node, outputOf);
  const confirm: Parser = (output, walk) => (check.parse(output, walk) === FAIL ? FAIL : output);
  return choiceNode([node, convertAfter(read(firstChild(node)), confirm)]);
}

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
  const specify = (inner: Node) => ({
    ...readingWith(
      once(() => adapter(coercer(zone)(inner), (value, walk) => resolveBlank(inner, value, walk))),
    ),
    original: inner,
    read: coercedOrJSON,
  });
  return typeOf(wrapperNode("coerce", nodeOf(type, "coerce"), specify));
}
