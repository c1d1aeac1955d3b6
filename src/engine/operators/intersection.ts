import { branch, FAIL, fail, failAt, refuse, type Branch } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import { hasField, ownKeys, readField, writeField } from "../../support/properties.js";
import { isArray, isPlain, isRecord, type Keyed } from "../../support/values.js";
import { equals } from "../../value/equals.js";
import { interned } from "../intern.js";
import {
  createNode,
  delegates,
  fieldsOf,
  leadOf,
  printOperand,
  withChildren,
  type Node,
} from "../node.js";
import { refuseUnknownKeys } from "../unknown-keys.js";
import { memoOf, type Walk } from "../walk.js";

/** Whether `view` holds only fields of `instance`, as a struct's copy of it does. */
const isViewOf = (instance: unknown, view: unknown) =>
  isRecord(instance) &&
  isPlain(view) &&
  Object.keys(view).every((key) => equals(readField(instance, key), view[key]));

/** One value out of the outputs of two sides. */
function merge(a: unknown, b: unknown, walk: Walk): unknown {
  if (a === b || b === undefined) return a;
  if (a === undefined) return b;
  const lists = isArray(a) && isArray(b) && a.length === b.length;
  if (!lists && !(isPlain(a) && isPlain(b))) {
    if (equals(a, b) || isViewOf(a, b)) return a;
    return isViewOf(b, a)
      ? b
      : refuse(walk, a, "both sides of the intersection to give the same value", "conflict");
  }
  // Both are arrays or plain objects by now, and only the end of this function writes the notes.
  const [left, right, notes] = [a as Keyed, b as Keyed, memoOf(walk, merge)];
  const known = notes.get(a) as [unknown, unknown] | undefined;
  if (known?.[0] === b) return known[1];
  const merged = (lists ? [] : {}) as Keyed;
  for (const key of new Set([...ownKeys(left), ...ownKeys(right)])) {
    const part = merge(readField(left, key), readField(right, key), walk);
    if (part === FAIL) return failAt(walk, lists ? Number(key) : String(key));
    writeField(merged, key, part);
  }
  notes.set(a, [b, merged]);
  return merged;
}

/** A side that strips the keys it would reject, since another side may know them. */
function lenient(node: Node): Node {
  if (node.unknownKeys === "reject") return node.hooks?.struct?.(fieldsOf(node), "strip") ?? node;
  const target = node.force?.();
  if (target) return lenient(target) === target ? node : lenient(target);
  return withChildren(
    node,
    node.children.map((child) => (delegates(node) || child === node.lead ? lenient(child) : child)),
  );
}

/** A rule only judges the input, so it has no say in the output. */
const isRule = (side: Node) =>
  !side.converts &&
  ["refine", "not", "check", "unknown"].includes(leadOf(side).kind) &&
  side.kind !== "compose";

/**
 * A side that converts nothing has promised its static type of the output, so it judges that too.
 * A user's predicate was written for the input alone.
 */
function confirm(sides: readonly Node[], output: unknown, walk: Walk): unknown {
  for (const side of sides) {
    if (side.converts || leadOf(side).kind === "refine") continue;
    if (side.run(output, walk) === FAIL) return FAIL;
  }
  return output;
}

const bothNode = (sides: readonly Node[]): Node => {
  let lenientSides: Node[] | undefined;
  const onlyRules = sides.every(isRule);
  const hasSay = sides.map((side) => onlyRules || !isRule(side));
  return createNode({
    kind: "intersection",
    children: sides,
    passes: sides.reduce((all, side) => all & side.passes, -1),
    rebuild: intersectionNode,
    print: () => sides.map(printOperand).join(" & "),
    run(value, walk) {
      const running = isRecord(value) ? (lenientSides ??= sides.map(lenient)) : sides;
      let merged: unknown;
      let faults: Branch | undefined;
      for (let i = 0; i < running.length; i++) {
        let output = (running[i] as Node).run(value, walk);
        if (output !== FAIL && !faults && hasSay[i]) output = merged = merge(merged, output, walk);
        if (output === FAIL) faults = branch(walk, undefined, faults);
        // A value of the wrong kind would get the same issue from every side.
        if (output === FAIL && (walk.room <= 0 || !walk.fault.inner)) break;
      }
      if (!faults && isRecord(merged) && running.some((side, i) => side !== sides[i])) {
        const kept = merged;
        faults = refuseUnknownKeys(value as Keyed, (key) => hasField(kept, key), walk);
        if (!faults && !sides.some((side) => side.converts)) return value;
      }
      if (faults) return fail(walk, faults);
      return Object.is(merged, value) ? merged : confirm(running, merged, walk);
    },
  });
};

function joinStructs(a: Node, b: Node): Node | undefined {
  if (!b.hooks?.struct) return undefined;
  const fields = fieldsOf(a);
  for (const [key, field] of fieldsOf(b))
    fields.set(key, intersectionNode([fields.get(key) ?? field, field]));
  const policy = (["reject", "keep"] as const).find(
    (policy) => policy === a.unknownKeys || policy === b.unknownKeys,
  );
  return a.hooks?.struct?.(fields, policy ?? "strip");
}

const internedBoth = /* @__PURE__ */ interned((sides) => {
  const [first, ...rest] = sides;
  return rest.reduce((all, side) => all && joinStructs(all, side), first) ?? bothNode(sides);
});

export function intersectionNode(operands: readonly Node[]): Node {
  const sides = [
    ...new Set(operands.flatMap((node) => (node.kind === "intersection" ? node.children : node))),
  ];
  demand(
    sides[0],
    "intersection: needs at least one Type; use unknown for the Type that accepts anything",
  );
  return sides.length > 1 ? internedBoth(sides) : sides[0];
}
