// The pass that reads what a model sends, in which `null` stands for a key that is absent.
import { accepts } from "../../engine/execute.js";
import { firstChild, hasVariants } from "../../engine/inspect.js";
import type { Node } from "../../engine/node.js";
import { mapChildren, rewriter, type Rewrite } from "../../engine/rewrite.js";
import { refuseUnknownKeys } from "../../engine/records/unknown-keys.js";
import { fail } from "../../issues/fault.js";
import { convertBefore } from "../../kinds/conversions/conversion.js";
import { mayBeAbsent } from "../../kinds/records/presence.js";
import { withBodies } from "../../sum/changed-variants.js";
import { once } from "../../support/memoize.js";
import { readField } from "../../support/properties.js";
import { isPlain } from "../../support/values.js";

function withoutNulls(record: Node<"record">, rewrite: Rewrite): Node {
  // Finding out may force a lazy Type.
  const absentIfNull = once(() =>
    record.spelling.wireKeys.filter((_, i) => {
      const field = record.children[i] as Node;
      return mayBeAbsent(field) && !accepts(field, null);
    }),
  );
  return convertBefore(mapChildren(record, rewrite), (value) => {
    if (!isPlain(value)) return value;
    const absent = absentIfNull().filter((key) => readField(value, key) === null);
    return absent.length
      ? Object.fromEntries(Object.entries(value).filter(([key]) => !absent.includes(key)))
      : value;
  });
}

/** With no tag, only its keys say which variant a model has chosen. */
function closed(body: Node, rewrite: Rewrite): Node {
  if (body.kind !== "record") return rewrite(body);
  return convertBefore(rewrite(body), (value, walk) => {
    const faults =
      isPlain(value) &&
      refuseUnknownKeys(value, (key) => body.spelling.wireKeys.includes(key), walk);
    return faults ? fail(walk, faults) : value;
  });
}

export const toolReaderOf: Rewrite = /* @__PURE__ */ rewriter((node, rewrite) => {
  if (node.kind === "record") return withoutNulls(node, rewrite);
  if (node.kind === "sum" && !node.layout.isTagged)
    return withBodies(node, (body) => closed(body, rewrite));
  if (hasVariants(node)) return withBodies(node, rewrite);
  // The schema is that of the plain form.
  if (node.kind === "coerce") return rewrite(firstChild(node));
  return node.kind === "jsonText" ? node : undefined;
});
