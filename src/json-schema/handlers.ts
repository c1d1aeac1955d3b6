// The JSON Schema of each kind of Type.
import { firstChild, isUnion, unwrap } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { byKind } from "../engine/pass.js";
import { literalNode } from "../kinds/scalars/exact.js";
import { hasNoForm, toData, type Json } from "../value/data.js";
import { readerOf } from "../wire/json/reader.js";
import { slotSchema, tupleSchema, type Context } from "./context.js";
import { layoutSchema } from "./layouts.js";
import { anyOf, both, nothing, type JsonSchema } from "./logic.js";
import { annotatedSchema, defaultSchema, foreignSchema } from "./notes.js";
import { hashSchema, membersSchema, variantsSchema } from "./objects.js";
import { composeSchema, converts } from "./pipes.js";
import { boundSchema, formatSchema, lengthSchema, patternOf } from "./rules.js";

function literalSchema({ args }: Node<"literal">, { dialect }: Context): JsonSchema | undefined {
  const values = args.filter((arg) => arg !== undefined);
  if (values.some(hasNoForm)) return undefined;
  // A bigint may be written like one of the strings.
  return values.length ? dialect.constants([...new Set(toData(values) as Json[])]) : nothing();
}

function rejects(outer: Node): boolean {
  const node = unwrap(outer);
  return "unknownKeys" in node
    ? node.unknownKeys === "reject"
    : isUnion(node) && node.children.some(rejects);
}

const ownType = ({ kind }: Node) => ({ type: kind });
const inner = (node: Node, context: Context) => context.schemaOf(firstChild(node));
const innerOrNull = (node: Node, context: Context) => context.dialect.orNull(inner(node, context));
const onlyNull = (_: Node, { dialect }: Context) => dialect.constants([null]);
const moment = () => ({ type: "string", format: "date-time" });
const anyList = () => ({ type: "array", items: {} });
const anyPairs = () => ({ type: "array", items: { ...anyList(), minItems: 2, maxItems: 2 } });

const listSchema = (node: Node, context: Context) => ({
  type: "array",
  items: slotSchema(firstChild(node), context, "[item]"),
});

/** Literals in a row are one `enum`, and `null` is added as the dialect adds it. */
function unionSchema(options: readonly Node[], context: Context): JsonSchema {
  const isNull = ({ kind }: Node) => kind === "null" || kind === "nil";
  const literals = options.filter((option) => option.kind === "literal");
  const merged =
    literals.length > 1 ? [literalNode(literals.flatMap(({ args }) => args))] : literals;
  const others = options.flatMap((option) =>
    option === literals[0] ? merged : option.kind === "literal" || isNull(option) ? [] : option,
  );
  const schema = anyOf(others.map((option) => context.schemaOf(option)));
  return options.some(isNull) ? context.dialect.orNull(schema) : schema;
}

function restSchema({ children }: Node, context: Context): JsonSchema {
  const [struct, rest] = children as [Node, Node];
  return { ...kindSchema(struct, context), additionalProperties: context.schemaOf(rest, "[key]") };
}

const builtInSchema = ({ builtIn, isFile }: Node<"instanceOf">) =>
  isFile
    ? { type: "string", format: "binary" }
    : builtIn && { date: moment, map: anyPairs, set: anyList }[builtIn]();

/** The document looks through `lazy`, and no user holds a `route` or a `conversion`. */
type Inexpressible =
  | ("symbol" | "self" | "regexp" | "function" | "stream" | "step" | "containerOf")
  | ("sequence" | "entries" | "lazy" | "route" | "conversion");

/** Gives `undefined` for a Type that has no schema. */
export const kindSchema: (node: Node, context: Context) => JsonSchema | undefined =
  /* @__PURE__ */ byKind<JsonSchema | undefined, Context, Inexpressible>({
    string: ownType,
    number: ownType,
    boolean: ownType,
    object: ownType,
    tidy: () => ({ type: "string" }),
    numeric: () => ({ type: "number" }),
    integer: () => ({
      type: "integer",
      minimum: Number.MIN_SAFE_INTEGER,
      maximum: Number.MAX_SAFE_INTEGER,
    }),
    bigint: () => ({ type: "string", pattern: "^-?\\d+$" }),
    date: moment,
    null: onlyNull,
    nil: onlyNull,
    unknown: () => ({}),
    unchecked: () => ({}),
    never: nothing,
    undefined: nothing,
    literal: literalSchema,
    instanceOf: builtInSchema,
    format: (node) => ({ type: "string", ...formatSchema(node) }),
    text: (node, context) =>
      context.orLooser(() => ({ type: "string", pattern: patternOf(node, context) }), {
        type: "string",
      }),
    refine: ({ purpose, name }) =>
      purpose === "format" ? { type: "string", format: name } : undefined,
    rest: restSchema,
    length: lengthSchema,
    bound: boundSchema,
    multipleOf: ({ args: [multipleOf] }) =>
      typeof multipleOf === "number" ? { type: "number", multipleOf } : undefined,
    array: anyList,
    set: anyList,
    iterable: anyList,
    arrayOf: listSchema,
    setOf: listSchema,
    iterableOf: listSchema,
    map: anyPairs,
    mapOf: (node, context) => ({ type: "array", items: tupleSchema(node, context) }),
    tuple: tupleSchema,
    hashOf: hashSchema,
    record: (node, context) => membersSchema(node, node.wireKeys, context),
    variant: (node, context) => variantsSchema([node], context),
    laidOut: layoutSchema,
    // A generic sum's parameter accepts anything, and a `ref` outside its group nothing.
    placeholder: ({ primitives }) => (primitives ? {} : undefined),
    choice: ({ info, children, fallback }, context) =>
      info
        ? variantsSchema(children as Node<"variant">[], context, fallback) // As a sum's options are.
        : unionSchema(children, context),
    // The sides pool their known keys, which `allOf` does not.
    intersection: ({ children }, context) =>
      children.some(rejects)
        ? undefined
        : children.map((side) => context.schemaOf(side)).reduce(both),
    // `not` reads no JSON form, and the schema of a conversion is too loose to negate.
    not: (node, context) =>
      node.children.some((child) => readerOf(child) !== child || converts(child))
        ? undefined
        : { not: context.exactly(() => inner(node, context)) },
    nullable: innerOrNull,
    nullish: innerOrNull,
    compose: composeSchema,
    annotate: annotatedSchema,
    withDefault: defaultSchema,
    standard: foreignSchema,
    withFallback: (node, context) => (context.isInput ? {} : inner(node, context)),
    withJSON: ({ children }, context) => context.schemaOf(children[1] as Node),
    jsonText: (_, { dialect }) => ({
      type: "string",
      ...(!dialect.isOpenApi && { contentMediaType: "application/json" }),
    }),
    optional: inner,
    exactOptional: inner,
    required: inner,
    brand: inner,
    withMessage: inner,
    readonly: inner,
    devOnly: inner,
    json: inner,
    coerce: inner,
  });
