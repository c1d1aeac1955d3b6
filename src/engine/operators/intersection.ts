import { branch, FAIL, fail, type Branch } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import { once } from "../../support/memoize.js";
import { hasField } from "../../support/properties.js";
import { isRecord, type Keyed } from "../../support/values.js";
import { printOperand, unwrap } from "../inspect.js";
import { interned } from "../intern.js";
import { createNode, type Node } from "../node.js";
import { fieldsOf, isStruct, recordNode, structNode, type Struct } from "../records/record.js";
import { now, retrying } from "../retry.js";
import { mapChildren } from "../rewrite.js";
import { refuseUnknownKeys } from "../records/unknown-keys.js";
import type { Walk } from "../walk.js";
import { isClaimed, keyUseOf, withoutClaimed } from "./claims.js";
import { merge } from "./merge.js";
import { demandRoomForFields, receiversInAnyForm, declaredReceivers } from "./plain-variants.js";

/** A side that strips the keys it would reject, since another side may know them. */
function lenient(node: Node): Node {
  if (isStruct(node))
    return node.unknownKeys === "reject" ? recordNode({ ...node, unknownKeys: "strip" }) : node;
  if (node.kind !== "lazy")
    return mapChildren(node, (child) =>
      node.forwards || node.kind === "json" || child === node.delegate ? lenient(child) : child,
    );
  const target = node.force();
  return lenient(target) === target ? node : lenient(target);
}

/** Whether a side only judges the input, and so has no say in the output. A format is a Type of its own. */
function onlyJudges(side: Node): boolean {
  if (side.converts || side.kind === "compose") return false;
  const { role, kind } = unwrap(side);
  return role === "rule" ? kind !== "format" : kind === "unknown";
}

/** Gives `value` to each side, and then gives all their outputs. */
function runSides(sides: readonly Node[], value: unknown, walk: Walk): unknown[] | typeof FAIL {
  const start = now(walk);
  const outputs = [];
  let faults: Branch | undefined;
  for (const side of sides) {
    const output = retrying(side.parse, start, walk).call(side, value, walk);
    outputs.push(output);
    if (output !== FAIL) continue;
    faults = branch(walk, undefined, faults);
    // A value of the wrong kind would get the same issue from every side.
    if (walk.issuesLeft <= 0 || !walk.fault.inner) break;
  }
  return faults ? fail(walk, faults) : outputs;
}

function mergeAll(outputs: readonly unknown[], hasSay: readonly boolean[], walk: Walk): unknown {
  let merged: unknown;
  for (let i = 0; i < outputs.length && merged !== FAIL; i++)
    if (hasSay[i]) merged = merge(merged, outputs[i], walk);
  return merged;
}

/**
 * A side that converts nothing has promised its static type of the output, so it judges that too.
 * A user's predicate was written for the input alone.
 */
function confirm(sides: readonly Node[], output: unknown, walk: Walk): unknown {
  for (const side of sides) {
    if (side.converts || unwrap(side).kind === "refine") continue;
    if (side.parse(output, walk) === FAIL) return FAIL;
  }
  return output;
}

function bothNode(sides: readonly Node[]): Node {
  const hasSay = sides.map((side) => sides.every(onlyJudges) || !onlyJudges(side));
  const merging = hasSay.filter(Boolean).length > 1 ? sides : [];
  demandRoomForFields(merging, declaredReceivers);
  const lenientSides = once(() => {
    demandRoomForFields(merging, receiversInAnyForm);
    return sides.map(lenient);
  });
  const keyUses = once(() => sides.map(keyUseOf));
  const node: Node = createNode("wrapper", "intersection", {
    children: sides,
    forwards: true,
    primitives: sides.reduce((all, side) => all & side.primitives, -1),
    rebuild: intersectionNode,
    print: () => sides.map(printOperand).join(" & "),
    parse(value, walk) {
      const running = isRecord(value) ? lenientSides() : sides;
      const outputs = runSides(running, value, walk);
      if (outputs === FAIL) return FAIL;
      const uses = isRecord(value) && node.converts ? keyUses() : [];
      const merged = mergeAll(withoutClaimed(uses, outputs), hasSay, walk);
      // The sides pool their keys: one is unknown only if none of them has taken it.
      if (isRecord(merged) && running.some((side, i) => side !== sides[i])) {
        const isKnown = (key: string) => hasField(merged, key) || isClaimed(key, uses, outputs);
        const faults = refuseUnknownKeys(value as Keyed, isKnown, walk); // Only an object gets lenient sides.
        if (faults) return fail(walk, faults);
        if (!node.converts) return value;
      }
      return merged === FAIL || Object.is(merged, value) ? merged : confirm(running, merged, walk);
    },
  });
  return node;
}

const isPlainStruct = (node: Node | undefined): node is Struct =>
  !!node && isStruct(node) && !node.spelling.renames.size && node.builder.keys === node.keys;

/** Two structs with nothing around them become one, with the fields of both. */
function joinStructs(a: Node | undefined, b: Node): Node | undefined {
  if (!isPlainStruct(a) || !isPlainStruct(b)) return undefined;
  const fields = fieldsOf(a);
  for (const [key, field] of fieldsOf(b))
    fields.set(key, intersectionNode([fields.get(key) ?? field, field]));
  const policies = [a.unknownKeys, b.unknownKeys];
  const strongest = (["reject", "keep"] as const).find((each) => policies.includes(each));
  return structNode(fields, strongest ?? "strip");
}

const internedBoth = /* @__PURE__ */ interned(
  (sides) => sides.slice(1).reduce(joinStructs, sides[0]) ?? bothNode(sides),
);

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
