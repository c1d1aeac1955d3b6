// The walk that makes a Type accept its JSON form too.
import { tupleNode } from "../../engine/items.js";
import { lazyNode } from "../../engine/lazy.js";
import { firstChild, withChildren, type Node } from "../../engine/node.js";
import { callStep } from "../../engine/operators/step.js";
import { choiceNode } from "../../engine/operators/union.js";
import { NULL, UNDEFINED } from "../../engine/primitives.js";
import { rewriter, type Rewrite } from "../../engine/rewrite.js";
import { enter } from "../../engine/tier.js";
import type { Walk } from "../../engine/walk.js";
import { FAIL, refuse } from "../../issues/fault.js";
import { arrayNode } from "../../kinds/collections/arrays.js";
import { adapter, classOf, standIn } from "../../kinds/conversions/conversion.js";
import { wrapperNode } from "../../kinds/wrappers/wrapper.js";
import { readMoment } from "../../support/calendar.js";
import { isArray, isString, type Callable } from "../../support/values.js";
import { anything, outputOf } from "../output.js";

/** Reading a bigint takes more than linear time. */
const MAX_DIGITS = 10_000;

export function readBigint(text: string, walk: Walk): unknown {
  if (!/^-?\d+$/.test(text))
    return refuse(walk, text, "a whole number in decimal digits", "invalid_format");
  return text.length > MAX_DIGITS
    ? refuse(walk, text, `at most ${MAX_DIGITS} digits`, "too_long")
    : BigInt(text);
}

/** Whether a Type lets in the primitive with that bit, if only for a step to convert it. */
const admits = ({ passes, kind, children, lead }: Node, bit: number): boolean =>
  !!(passes & bit) ||
  (kind === "union" ? children.some((option) => admits(option, bit)) : !!lead && admits(lead, bit));

/** In a list, and on its own, JSON writes `undefined` as `null`. */
export const slot = (node: Node): Node =>
  admits(node, UNDEFINED) && !admits(node, NULL)
    ? adapter(node, (value) => value ?? undefined, node.passes)
    : node;

/** The reader of a whole text, or of an item of a list. */
export function slotReader(node: Node): Node {
  const { force } = node;
  return force ? lazyNode(() => slotReader(force())) : slot(readerOf(node));
}

/** A Set or Map, or the list that stands for it. */
export function collection(
  own: Node,
  item: Node,
  Class: new (items: never) => { size: number },
): Node {
  const list = arrayNode([item]);
  return standIn(own, (value, walk) => {
    if (!isArray(value)) return own.run(value, walk);
    const items = list.run(value, walk);
    if (items === FAIL) return FAIL;
    const output = new Class(items as never); // The list has given an array.
    return Class === Map && output.size < value.length
      ? refuse(walk, value, "each key once", "conflict")
      : output;
  });
}

/** Reads a value through the `form` of a `withJSON`, or failing that as the Type itself does. */
export function viaForm(node: Node, form: Node): Node {
  const decode = node.args[1] as Callable; // As `withJSON` stored it.
  const decoded = adapter(outputOf(node), (value, walk) => {
    const data = form.run(value, walk);
    return data === FAIL ? FAIL : callStep(decode, data, walk, "a value that decode accepts");
  });
  return choiceNode([decoded, node]);
}

/** A default is an input of the Type as it was declared, and is never read as a form. */
export function besideDefault(node: Node, rewrite: Rewrite): Node {
  const given = rewrite(firstChild(node));
  return given === firstChild(node)
    ? node
    : standIn(node, (value, walk) => {
        const output = value === undefined ? value : enter(given, value, walk);
        return output === undefined ? enter(node, output, walk) : output;
      });
}

/** Typed text, or else a JSON form that holds nothing which `coerce` refuses, such as a blank. */
function typedOrForm(node: Node, form: Node): Node {
  const check = withChildren(node, [outputOf(firstChild(node))]);
  const checkedForm = wrapperNode("adapter", form, (lead) => ({
    lead,
    converts: true,
    run(value, walk) {
      const output = enter(lead, value, walk);
      return output === FAIL || check.run(output, walk) === FAIL ? FAIL : output;
    },
  }));
  return choiceNode([node, checkedForm]);
}

export const readerOf: Rewrite = /* @__PURE__ */ rewriter((node, read) => {
  const { children, args } = node;
  const slots = () => children.map(slotReader);
  switch (classOf(node)) {
    case "date":
      return adapter(node, (value, walk) =>
        isString(value)
          ? (readMoment(value) ??
            refuse(
              walk,
              value,
              "a date and time as YYYY-MM-DDThh:mm:ss, with Z or an offset",
              "invalid_format",
            ))
          : value,
      );
    case "bigint":
      return adapter(node, (value, walk) =>
        typeof value === "number"
          ? refuse(walk, value, "a bigint, or its digits as a string")
          : isString(value)
            ? readBigint(value, walk)
            : value,
      );
    case "literal": {
      const bigints = args.filter((arg) => typeof arg === "bigint");
      return bigints.length
        ? adapter(
            node,
            (value) =>
              bigints.find((big) => String(big) === value && !args.includes(value)) ?? value,
          )
        : node;
    }
    case "set":
    case "setOf":
      return collection(withChildren(node, children.map(read)), slots()[0] ?? anything, Set);
    case "map":
    case "mapOf":
      return collection(
        withChildren(node, children.map(read)),
        tupleNode(children.length ? slots() : [anything, anything]),
        Map,
      );
    case "arrayOf":
    case "tuple":
    case "iterableOf":
    case "sequence":
      return withChildren(node, slots());
    case "withJSON":
      return viaForm(node, read(children[1] as Node));
    case "withDefault":
      return besideDefault(node, read);
    case "coerce":
      return typedOrForm(node, read(firstChild(node)));
    case "devOnly":
      // Production must read the same forms.
      return read(firstChild(node)).converts ? read(firstChild(node)) : node;
    case "not":
    case "containerOf":
    case "json":
    case "jsonText":
      return node;
    default:
      return undefined;
  }
});
