// The walk that makes the Type which checks an output and readies it for `toData`.
import { tupleNode } from "../../engine/items.js";
import { firstChild, withChildren, type Node } from "../../engine/node.js";
import { composeNode } from "../../engine/operators/compose.js";
import { callStep } from "../../engine/operators/step.js";
import { choiceNode } from "../../engine/operators/union.js";
import { rewriter } from "../../engine/rewrite.js";
import { attempt, type Walk } from "../../engine/walk.js";
import { FAIL, refuse, report } from "../../issues/fault.js";
import { arrayNode } from "../../kinds/collections/arrays.js";
import { classOf, standIn } from "../../kinds/conversions/conversion.js";
import {
  isArray,
  isMap,
  isPlain,
  isSet,
  isValidDate,
  type Callable,
} from "../../support/values.js";
import { toData } from "../../value/data.js";
import { equals } from "../../value/equals.js";
import { shapeOf } from "../../value/shape.js";
import { anything, outputOf } from "../output.js";
import { readerOf } from "./reader.js";

const toText = (value: unknown) => JSON.stringify(toData(value)) as string | undefined;

function unwritable(node: Node, value: unknown, walk: Walk): typeof FAIL {
  const message = `would not come back from JSON as it is; give ${node.print()} a JSON form with withJSON`;
  return refuse(walk, value, "a value that survives JSON", "custom", message);
}

/**
 * Writes with `writer`, but only what `node` would read back as an equal value.
 * @param isSafe Spares a value that trip.
 */
function verified(node: Node, writer: Node, isSafe?: (value: unknown) => unknown): Node {
  const trip = standIn(node, (data, walk) => {
    const text = toText(data);
    return readerOf(node).run(text && JSON.parse(text), walk);
  });
  return standIn(node, (value, walk) => {
    const data = writer.run(value, walk);
    if (data === FAIL || isSafe?.(value)) return data;
    const back = attempt(trip, data, walk);
    if (back === FAIL && walk.fault.final) return report(walk, walk.fault);
    return equals(back, value) ? data : unwritable(node, value, walk);
  });
}

/** A recursive union would read these back once for each level. */
const hasParts = (value: unknown) =>
  isPlain(value) || isArray(value) || shapeOf(value)?.keys.length;

const leavesStructure = ({ kind }: Node) =>
  ["check", "format", "refine", "not", "tidy"].includes(kind);

export const writerOf = /* @__PURE__ */ rewriter((node, write) => {
  const { children, args } = node;
  const inside = () => withChildren(node, children.map(write));
  switch (classOf(node)) {
    case "union":
      // Another option may claim the form, or convert it.
      return readerOf(node).converts ? verified(node, inside(), hasParts) : undefined;
    case "struct":
      // Unless it strips, a struct gives back an object of any class as it is.
      return node.unknownKeys === "strip"
        ? undefined
        : composeNode([
            inside(),
            standIn(node, (value, walk) =>
              isPlain(value) ? value : unwritable(node, value, walk),
            ),
          ]);
    case "setOf":
    case "mapOf": {
      // As a list, because two items may have the same form.
      const items = children.map(write);
      const [isOwn, item] = items[1] ? [isMap, tupleNode(items)] : [isSet, items[0] as Node];
      const list = arrayNode([item]);
      return standIn(node, (value, walk) =>
        isOwn(value) ? list.run([...value], walk) : node.run(value, walk),
      );
    }
    case "hashOf": {
      const [key, item] = children as [Node, Node];
      // A converted key has become a string again.
      const name = standIn(key, (value, walk) =>
        String(attempt(key, value, walk)) === value ? value : unwritable(key, value, walk),
      );
      return withChildren(node, [key.converts ? name : key, write(item)]);
    }
    case "date":
      // Only an invalid Date, which `instanceOf` accepts, has no text.
      return verified(node, node, isValidDate);
    case "bigint":
      // Reading has a limit on digits.
      return verified(node, node, (value) => Number.isFinite(Number(value)));
    case "compose": {
      // The last step that is more than a rule knows the output's structure.
      const at = Math.max(children.map(leavesStructure).lastIndexOf(false), 0);
      const [carrier, ...rules] = children.slice(at) as [Node, ...Node[]];
      if (at || rules.some((rule) => rule.converts) || carrier.kind === "step") {
        return verified(node, carrier.kind === "step" ? anything : write(carrier));
      }
      const written = write(carrier);
      return written === carrier ? node : composeNode([outputOf(node), written]);
    }
    case "withJSON": {
      const form = write(children[1] as Node);
      const encode = args[0] as Callable; // As `withJSON` stored it.
      return standIn(node, (value, walk) => {
        const output = outputOf(node).run(value, walk);
        const data =
          output === FAIL ? FAIL : callStep(encode, output, walk, "a value that encode accepts");
        return data === FAIL ? FAIL : form.run(data, walk);
      });
    }
    case "intersection":
      // A side that has no JSON form of its own would be given the other's.
      return readerOf(node) === node ? undefined : verified(node, inside());
    case "jsonText":
      return standIn(node, (value, walk) => {
        const data = write(firstChild(node)).run(value, walk);
        return data === FAIL ? FAIL : (toText(data) ?? "null");
      });
    case "coerce":
      // A default or a step may have given a blank, which would be read as absent.
      return verified(node, write(firstChild(node)));
    case "json":
    case "withDefault":
    case "devOnly":
      return write(firstChild(node));
    case "withFallback":
      return choiceNode([write(firstChild(node)), verified(node, anything)]);
    case "literal":
      return args.some(
        (arg) => typeof arg === "symbol" || (typeof arg === "number" && !Number.isFinite(arg)),
      )
        ? verified(node, node)
        : node;
    case "step":
    case "standard":
      return verified(node, anything);
    case "symbol":
    case "regexp":
    case "function":
    case "stream":
    case "iterable":
    case "numeric":
    case "check":
    case "instanceOf":
    case "strictInstanceOf":
    case "containerOf":
    case "entries":
      return verified(node, node);
    case "not":
      return node;
    default:
      return undefined;
  }
});
