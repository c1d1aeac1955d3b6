import { firstChild, nodeOf, type Node } from "../engine/node.js";
import { mayBeAbsent } from "../kinds/records/presence.js";
import type { Annotations } from "../kinds/wrappers/notes.js";
import type { AnyType, Type } from "../type/static.js";
import { typeOf } from "../type/type.js";
import { copy } from "../value/copy.js";
import type { Description, FieldDescription } from "./description.js";

const described = /* @__PURE__ */ new WeakMap<Node, Description>();

const list = <Item>(items: Item[]): readonly Item[] => Object.freeze(items);

function fieldsOf({ keys = [], children }: Node): readonly FieldDescription[] {
  return list(
    children.map((field, i) =>
      Object.freeze({
        name: keys[i] as string,
        type: describeNode(field),
        // Finding out may force a lazy Type.
        get optional() {
          return mayBeAbsent(field);
        },
      }),
    ),
  );
}

function detailsOf(node: Node): object {
  const { kind, name, shape, unknownKeys, children } = node;
  const args = list(node.args.map((arg) => copy(arg)));
  switch (kind) {
    case "literal":
      return { values: args };
    case "instanceOf":
    case "strictInstanceOf":
      return { classes: args };
    case "withDefault":
    case "withFallback":
      return { value: args[0] };
    case "sequence":
    case "entries":
      return { counts: args };
    case "struct":
      return { fields: fieldsOf(node), unknownKeys };
    case "variant":
    case "namedStruct":
      return {
        name: shape?.name,
        fields: fieldsOf(node),
        positional: shape?.positional,
        unknownKeys,
      };
    case "sum":
      return {
        name,
        tag: shape?.roster.tag,
        variants: list(children.map(describeNode)),
        fallback: args[0],
      };
    case "brand":
      return { name: args[0] };
    case "tidy":
      return { kind: "step", name, args };
    case "step":
    case "refine":
    case "check":
    case "format":
    case "standard":
      return { name, args };
    default:
      return kind === "unchecked" ? { kind: "unknown" } : {};
  }
}

function build(outer: Node): Description {
  let node = outer;
  let annotations: Annotations = {};
  for (; ["annotate", "withMessage", "required"].includes(node.kind); node = firstChild(node)) {
    if (node.kind === "annotate")
      annotations = { ...(copy(node.args[0]) as Annotations), ...annotations };
  }
  const { force, children } = node;
  let below: readonly Description[] | undefined;
  const description = {
    kind: node.kind,
    annotations: Object.freeze(annotations),
    get children() {
      return (below ??= list((force ? [force()] : children).map(describeNode)));
    },
    ...detailsOf(node),
  };
  // Left out of loops and of JSON: a lazy Type's children may never end, and a Type is no data.
  Object.defineProperty(description, "children", { enumerable: !force });
  Object.defineProperty(description, "type", { get: (): Type => typeOf(outer) });
  // `detailsOf` gives each kind the properties that its description lists.
  return Object.freeze(description) as unknown as Description;
}

function describeNode(node: Node): Description {
  const description = described.get(node) ?? build(node);
  described.set(node, description);
  return description;
}

/**
 * A Type as read-only data, for generators of forms and tables.
 * @example describe(arrayOf(string)).children[0]?.kind // "string"
 */
export const describe = (type: AnyType): Description => describeNode(nodeOf(type, "describe"));
