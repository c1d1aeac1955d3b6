// The part of JSON Schema that the strict modes of language models have in common.
import { firstChild, isRule, unwrap } from "../../engine/inspect.js";
import type { Arrangement, SentVariant } from "../../engine/kinds.js";
import type { Node } from "../../engine/node.js";
import { byKind } from "../../engine/pass.js";
import { mayBeAbsent } from "../../kinds/records/presence.js";
import type { Annotations } from "../../kinds/wrappers/notes.js";
import { arrangementOf } from "../../sum/layout/arrangement.js";
import { taggedVariants } from "../../sum/layout/node.js";
import { hasNoForm, toData, type Json } from "../../value/data.js";
import { printKey } from "../../value/print.js";
import { gainsNull } from "../../wire/json/reader.js";
import { optionsOf, type JsonSchema } from "../logic.js";
import { count, noteOf } from "./notes.js";

export interface ToolContext {
  /** `place` extends the path in errors. */
  schemaOf(node: Node, place?: string): JsonSchema;
  cannot(what: string): never;
}

/** The schema of what accepts no JSON. It is dropped from any choice, and is an error elsewhere. */
const NONE: JsonSchema = { anyOf: [] };

function oneOrMore(schemas: JsonSchema[]): JsonSchema {
  const options = [
    ...new Map(
      schemas.flatMap(optionsOf).map((option) => [JSON.stringify(option), option]),
    ).values(),
  ];
  return options.length > 1 ? { anyOf: options } : (options[0] ?? NONE);
}

/** A reference may have nothing beside it. */
function noted(schema: JsonSchema, ...notes: (string | undefined)[]): JsonSchema {
  const description = notes.filter(Boolean).join("; ");
  if (!description || schema === NONE) return schema;
  return { ...("$ref" in schema ? { anyOf: [schema] } : schema), description };
}

const described = ({ description }: JsonSchema) => description as string | undefined;

const withNote = (schema: JsonSchema, note: string | undefined) =>
  noted(schema, described(schema), note);

/** The description stays on the outside, where it is about the field. */
function orNull(schema: JsonSchema): JsonSchema {
  const { description, ...rest } = schema;
  return noted(oneOrMore([rest, { type: "null" }]), description as string | undefined);
}

function constants(values: readonly Json[]): JsonSchema {
  const typeOf = (value: Json) => (value === null ? "null" : typeof value);
  return oneOrMore(
    [...new Set(values.map(typeOf))].map((type): JsonSchema => {
      const own = [...new Set(values.filter((value) => typeOf(value) === type))];
      return type === "null" || (type === "boolean" && own.length > 1)
        ? { type }
        : { type, enum: own };
    }),
  );
}

function slot(node: Node, context: ToolContext, place?: string): JsonSchema {
  const schema = context.schemaOf(node, place);
  return gainsNull(node) ? orNull(schema) : schema;
}

const present = (schema: JsonSchema, context: ToolContext, what: string): JsonSchema =>
  schema === NONE ? context.cannot(`${what}, which no JSON fits`) : schema;

const objectOf = (properties: [string, JsonSchema][]): JsonSchema => ({
  type: "object",
  properties: Object.fromEntries(properties),
  required: properties.map(([key]) => key),
  additionalProperties: false,
});

function field(node: Node, context: ToolContext, place: string): JsonSchema {
  const schema = context.schemaOf(node, place);
  return mayBeAbsent(node) ? orNull(schema) : present(schema, context, place.slice(1));
}

const fieldsOf = (
  keys: readonly string[],
  fields: readonly Node[],
  context: ToolContext,
  place = "",
) =>
  keys.map((key, i): [string, JsonSchema] => [
    key,
    field(fields[i] as Node, context, `${place}.${printKey(key)}`),
  ]);

const list = (node: Node, context: ToolContext) => ({
  type: "array",
  items: present(slot(firstChild(node), context, "[item]"), context, "an item"),
});

function tuple({ children }: Node, context: ToolContext): JsonSchema {
  const schemas = children.map((item, i) =>
    present(slot(item, context, `[${i}]`), context, "an item"),
  );
  const [items] = schemas;
  if (!items || new Set(schemas.map((schema) => JSON.stringify(schema))).size > 1)
    context.cannot("a tuple or Map of different Types; use a struct");
  return { type: "array", items, description: `exactly ${count(schemas.length, "item")}` };
}

function variant(
  { node, tag, wireKeys }: SentVariant,
  { envelope }: Arrangement,
  context: ToolContext,
): JsonSchema {
  const place = `.${printKey(node.info.name)}`;
  const [only, second] = node.children;
  const members = () => fieldsOf(wireKeys, node.children, context, place);
  const content = () =>
    !node.info.positional
      ? objectOf(members())
      : second
        ? tuple(node, context)
        : slot(only as Node, context, place);
  const tagged: [string, JsonSchema][] =
    envelope.tag === undefined ? [] : [[envelope.tag, constants([tag])]];
  switch (envelope.kind) {
    case "own":
    case "internal":
      return objectOf([...tagged, ...members()]);
    case "adjacent":
      return objectOf(only ? [...tagged, [envelope.content, content()]] : tagged);
    case "external":
      return only ? objectOf([[String(tag), content()]]) : constants([tag]);
    case "untagged":
      return only ? content() : { type: "null" };
  }
}

function sum(node: Node, context: ToolContext): JsonSchema {
  const arrangement = arrangementOf(node) as Arrangement; // It is a sum, a variant or a layout.
  const { envelope } = arrangement;
  // A model has no reason to send what is unknown.
  const variants = taggedVariants(arrangement);
  const takesNames =
    envelope.kind === "external" || (envelope.kind === "own" && envelope.tag !== undefined);
  if (takesNames && variants.every((sent) => !sent.node.keys.length))
    return constants(variants.map(({ tag }) => tag));
  const rule = (sent: SentVariant) =>
    sent.node.info.enforce && "the members must pass a further check";
  return oneOrMore(
    variants.map((sent) => withNote(variant(sent, arrangement, context), rule(sent))),
  );
}

const isText = (schema: JsonSchema) => optionsOf(schema).some(({ type }) => type === "string");

/** The first step that says what kind of value it takes gives the schema, and the checks are worded. */
function pipe(node: Node, context: ToolContext): JsonSchema {
  const { children } = node;
  const end = children.findIndex(
    (step) => unwrap(step).role === "conversion" && unwrap(step).kind !== "tidy",
  );
  const steps = children
    .slice(0, end < 0 ? undefined : end || 1)
    .filter((step) => step.kind !== "unknown");
  const carrier = steps.find((step) => !isRule(step)) ?? steps[0] ?? firstChild(node);
  let schema = context.schemaOf(carrier);
  for (const step of steps) {
    if (step === carrier || unwrap(step).kind === "tidy") continue;
    if (step.kind === "integer" && schema.type === "number")
      schema = { ...schema, type: "integer" };
    else if (step.kind === "format" && schema.type === "string")
      schema = withNote({ ...schema, ...formatKeyword(step) }, step.expected);
    else schema = withNote(schema, noteOf(step, isText(schema)));
  }
  return schema;
}

const SHARED_FORMATS: Partial<Record<string, string>> = {
  email: "email",
  uuid: "uuid",
  ipv4: "ipv4",
  ipv6: "ipv6",
  hostname: "hostname",
  isoDate: "date",
  isoDateTime: "date-time",
};

function formatKeyword({ name }: Node): JsonSchema {
  const format = SHARED_FORMATS[name];
  return format ? { format } : {};
}

const ownType = ({ kind }: Node) => ({ type: kind });
const inner = (node: Node, context: ToolContext) => context.schemaOf(firstChild(node));
const innerOrNull = (node: Node, context: ToolContext) => orNull(inner(node, context));
const checked = (type: string) => (node: Node) => ({
  type,
  description: noteOf(node, type === "string"),
});
const moment = () => ({ type: "string", format: "date-time" });

/** These are open-ended, or have no JSON form. `lazy` is looked through. */
type Unsayable =
  | ("symbol" | "self" | "regexp" | "function" | "stream" | "step" | "containerOf" | "sequence")
  | ("entries" | "lazy" | "route" | "conversion" | "unknown" | "unchecked" | "placeholder")
  | ("array" | "object" | "map" | "set" | "iterable" | "hashOf" | "not" | "standard" | "length");

export const toolKindSchema = /* @__PURE__ */ (() =>
  byKind<JsonSchema | undefined, ToolContext, Unsayable>({
    string: ownType,
    number: ownType,
    integer: ownType,
    boolean: ownType,
    null: ownType,
    nil: () => ({ type: "null" }),
    undefined: () => NONE,
    never: () => NONE,
    tidy: () => ({ type: "string" }),
    numeric: () => ({ type: "number" }),
    bigint: () => ({ type: "string", description: "a whole number in decimal digits" }),
    date: moment,
    instanceOf: ({ builtIn }) => (builtIn === "date" ? moment() : undefined),
    literal: ({ args }) =>
      args.some(hasNoForm)
        ? undefined
        : constants(toData(args.filter((arg) => arg !== undefined)) as Json[]),
    format: (node) => ({ ...checked("string")(node), ...formatKeyword(node) }),
    text: checked("string"),
    refine: (node) => (node.purpose === "format" ? checked("string")(node) : undefined),
    multipleOf: checked("number"),
    bound: (node) =>
      node.builtIn ? { ...checked("string")(node), ...moment() } : checked("number")(node),
    arrayOf: list,
    setOf: list,
    iterableOf: list,
    tuple,
    mapOf: (node, context) => ({
      type: "array",
      items: tuple(node, context),
      description: "pairs of a key and its value",
    }),
    record: ({ wireKeys, children, ruled }, context) =>
      noted(
        objectOf(fieldsOf(wireKeys, children, context)),
        ...(ruled?.rules ?? []).map(
          ({ keys }) => `${keys.join(" and ")} must pass a further check`,
        ),
      ),
    variant: sum,
    laidOut: sum,
    choice: (node, context) =>
      node.info
        ? sum(node, context)
        : oneOrMore(node.children.map((option) => context.schemaOf(option))),
    compose: pipe,
    intersection: (node, context) =>
      node.children.filter((side) => !isRule(side)).length > 1 ? undefined : pipe(node, context),
    annotate(node, context) {
      const { title, description = title } = node.annotations as Annotations;
      const schema = inner(node, context);
      return noted(schema, description, described(schema));
    },
    withJSON: ({ children }, context) => context.schemaOf(children[1] as Node),
    jsonText: (node) => ({
      type: "string",
      description: `JSON text of ${firstChild(node).print()}`,
    }),
    nullable: innerOrNull,
    nullish: innerOrNull,
    optional: inner,
    exactOptional: inner,
    required: inner,
    withDefault: inner,
    withFallback: inner,
    rest: inner,
    brand: inner,
    withMessage: inner,
    readonly: inner,
    devOnly: inner,
    json: inner,
    coerce: inner,
  }))();
