import { firstChild, partsOf } from "../engine/inspect.js";
import { nodeOf, type Node } from "../engine/node.js";
import { byKind } from "../engine/pass.js";
import { mayBeAbsent } from "../engine/presence.js";
import type { Annotations } from "../kinds/wrappers/notes.js";
import { memoize, once } from "../support/memoize.js";
import type { Keyed } from "../support/values.js";
import type { AnyType, Type } from "../type/static.js";
import { typeOf } from "../type/type.js";
import { copy } from "../value/copy.js";
import type { Description, FieldDescription } from "./description.js";

/** A description, but for what is worked out on demand from `source`. */
type Details = Keyed & { source?: Node; annotations?: Annotations };

const list = <Item>(items: Item[]): readonly Item[] => Object.freeze(items);

const copies = (values: readonly unknown[]) => list(values.map((value) => copy(value)));

const describeFields = ({
  keys,
  children,
}: Node<"record" | "variant">): readonly FieldDescription[] =>
  list(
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

const called = (kind: string) => (node: Node) => ({
  kind,
  name: node.name,
  args: copies("args" in node ? node.args : []),
});

const asInner = (node: Node) => detailsOf(firstChild(node));

/** Their kind and their children say it all. No user holds a `route`. */
type Plain =
  | ("string" | "number" | "integer" | "bigint" | "boolean" | "date" | "null" | "nil")
  | ("undefined" | "unknown" | "never" | "numeric" | "array" | "object" | "map" | "set")
  | ("iterable" | "not" | "readonly" | "devOnly" | "compose" | "intersection" | "lazy" | "json")
  | ("coerce" | "withJSON" | "jsonText" | "arrayOf" | "tuple" | "hashOf" | "mapOf" | "setOf")
  | ("iterableOf" | "containerOf" | "route" | "union");

const particulars = /* @__PURE__ */ (() =>
  byKind<Details, void, Plain>({
    opaque: ({ what }) => ({ kind: what }),
    admitting: ({ name }) => ({ kind: name }),
    literal: ({ args }) => ({ values: copies(args) }),
    instanceOf: ({ classes, strict }) => ({
      kind: strict ? "strictInstanceOf" : "instanceOf",
      classes: copies(classes),
    }),
    withDefault: ({ value }) => ({ value: copy(value) }),
    withFallback: ({ value }) => ({ value: copy(value) }),
    sequence: ({ counts }) => ({ counts: copies(counts) }),
    entries: ({ counts }) => ({ counts: copies(counts) }),
    record: (node) => ({
      kind: "struct",
      fields: describeFields(node),
      unknownKeys: node.unknownKeys,
    }),
    variant: (node) => ({
      kind: node.info.sum.tag === undefined ? "namedStruct" : "variant",
      name: node.info.name,
      fields: describeFields(node),
      positional: node.info.positional,
      unknownKeys: node.unknownKeys,
    }),
    sum: ({ name, info, children, fallback }) => ({
      name,
      tag: info.tag,
      variants: list(children.map(describeNode)),
      fallback,
    }),
    placeholder: ({ standsFor }) => ({ kind: standsFor === "parameter" ? "unknown" : "self" }),
    tidy: called("step"),
    step: called("step"),
    refine: (node) => called(node.isFormat ? "format" : "refine")(node),
    rest: (node) => ({ ...asInner(node), rest: describeNode(node.children[1] as Node) }),
    format: called("format"),
    text: called("check"),
    multipleOf: called("check"),
    length: called("check"),
    bound: called("check"),
    standard: ({ name, schema }) => ({ name, args: copies([schema]) }),
    withMessage: asInner,
    required: asInner,
    modifier: asInner,
    withRule: asInner,
    conversion: asInner,
    label(node) {
      if (node.brand !== undefined) return { kind: "brand", name: node.brand };
      const inner = asInner(node);
      return {
        ...inner,
        annotations: { ...inner.annotations, ...(copy(node.annotations) as Keyed) },
      };
    },
  }))();

const detailsOf = (node: Node): Details => ({
  kind: node.kind,
  source: node,
  ...particulars(node),
});

const describeNode = /* @__PURE__ */ memoize((node: Node): Description => {
  const { kind, source = node, annotations = {}, ...details } = detailsOf(node);
  const children = once(() => list(partsOf(source).map(describeNode)));
  const description = {
    kind,
    annotations: Object.freeze(annotations),
    children,
    ...details,
  };
  // Left out of loops and of JSON: a lazy Type's children may never end, and a Type is no data.
  Object.defineProperty(description, "children", { get: children, enumerable: kind !== "lazy" });
  Object.defineProperty(description, "type", { get: (): Type => typeOf(node) });
  // `particulars` gives each kind the properties that its description lists.
  return Object.freeze(description) as unknown as Description;
});

/**
 * A Type as read-only data, for generators of forms and tables.
 * @example describe(arrayOf(string)).children[0]?.kind // "string"
 */
export const describe = (type: AnyType): Description => describeNode(nodeOf(type, "describe"));
