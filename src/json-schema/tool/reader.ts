// The pass that reads what a model sends, in which, in strict mode, `null` stands for a key that is absent.
import { accepts } from "../../engine/execute.js";
import { firstChild, hasVariants } from "../../engine/inspect.js";
import type { Node } from "../../engine/node.js";
import { choiceNode } from "../../engine/operators/union.js";
import { mapChildren, rewriter, withChildren, type Rewrite } from "../../engine/rewrite.js";
import { refuseUnknownKeys } from "../../engine/records/unknown-keys.js";
import { leniently } from "../../engine/walk.js";
import { fail } from "../../issues/fault.js";
import { convertBefore } from "../../kinds/conversions/conversion.js";
import { mayBeAbsent } from "../../engine/presence.js";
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
  // A plain copy of a variant has its tag too.
  const known = [...body.spelling.wireKeys, ...body.otherKeys];
  return convertBefore(rewrite(body), (value, walk) => {
    const faults = isPlain(value) && refuseUnknownKeys(value, (key) => known.includes(key), walk);
    return faults ? fail(walk, faults) : value;
  });
}

/** A model sends JSON, in which `""` is no blank. So `coerce` reads only what does not fit as it is. */
function plainOrCoerced(node: Node<"coerce">, rewrite: Rewrite): Node {
  const plain = rewrite(firstChild(node));
  return choiceNode([plain, convertBefore(withChildren(node, [plain]), leniently)]);
}

const readerFor = (isStrict: boolean): Rewrite =>
  rewriter((node, rewrite) => {
    if (node.kind === "record") return isStrict ? withoutNulls(node, rewrite) : undefined;
    if (node.kind === "sum" && !node.layout.isTagged)
      return withBodies(node, (body) => closed(body, rewrite));
    if (hasVariants(node)) return withBodies(node, rewrite);
    if (node.kind === "coerce") return plainOrCoerced(node, rewrite);
    return node.kind === "jsonText" ? node : undefined;
  });

export const strictReaderOf: Rewrite = /* @__PURE__ */ readerFor(true);
export const looseReaderOf: Rewrite = /* @__PURE__ */ readerFor(false);
