// The JSON Schema of each kind of Type.
import { validateWith } from "../core/execute.js";
import { firstChild, leadOf, type Node } from "../core/node.js";
import { ABSENT, NULL, UNDEFINED } from "../core/passes.js";
import { mayBeAbsent } from "../types/absent.js";
import type { Annotations } from "../types/notes.js";
import { toData, type Json } from "../variant/data.js";
import { printKey } from "../variant/print.js";
import type { Shape } from "../variant/shape.js";
import { isFunction, isPlain, isString } from "../variant/values.js";
import { classOf } from "../wire/adapter.js";
import { isOpaque } from "../wire/output.js";
import { readerOf } from "../wire/reader.js";
import { writerOf } from "../wire/writer.js";
import { both, type Dialect, type JsonSchema } from "./schema-dialect.js";
import { ruleSchema } from "./schema-rules.js";

export interface Context {
  readonly dialect: Dialect;
  readonly isInput: boolean;
  /** The schema of a part, or a reference to it. `place` extends the path in errors. */
  schemaOf(node: Node, place?: string): JsonSchema;
  /** Throws, naming the place. */
  cannot(what: string): never;
}

const NOTHING: JsonSchema = { not: {} };

const anyOf = (options: JsonSchema[]): JsonSchema =>
  options.length > 1 ? { anyOf: options } : (options[0] ?? { ...NOTHING });

const orNull = (schema: JsonSchema, { dialect }: Context): JsonSchema =>
  anyOf([schema, dialect.constants([null])]);

/** In a list, and on its own, JSON writes `undefined` as `null`. */
export function slotSchema(node: Node, context: Context, place?: string): JsonSchema {
  const schema = context.schemaOf(node, place);
  return node.passes & UNDEFINED && !(node.passes & NULL) ? orNull(schema, context) : schema;
}

function isRequired(field: Node, { isInput }: Context): boolean {
  if (!mayBeAbsent(field)) return true;
  // A default or a fallback fills the gap.
  return !isInput && !(field.passes & ABSENT) && validateWith(field, undefined).value !== undefined;
}

function objectSchema(
  { keys = [], children, unknownKeys, shape }: Node,
  context: Context,
): JsonSchema {
  const tag = shape?.roster.tag;
  const properties = children.map((field, i) => [
    keys[i],
    context.schemaOf(field, `.${printKey(keys[i] as string)}`),
  ]);
  const required = keys.filter((_, i) => isRequired(children[i] as Node, context));
  if (shape && tag !== undefined) {
    properties.unshift([tag, context.dialect.constants([shape.name])]);
    required.unshift(tag);
  }
  return {
    type: "object",
    properties: Object.fromEntries(properties) as JsonSchema,
    ...(required.length && { required }),
    ...(unknownKeys === "reject" && { additionalProperties: false }),
  };
}

function variantsSchema(
  variants: readonly Node[],
  fallback: unknown,
  context: Context,
): JsonSchema {
  const { dialect, isInput } = context;
  const shapes = variants.map(({ shape }) => shape as Shape);
  const [first] = shapes as [Shape];
  const { names, tag = "" } = first.roster;
  const isListed = !first.keys.length && isString(first.encode(first.make([])));
  const bare =
    isInput || isListed ? shapes.filter(({ keys }) => !keys.length).map(({ name }) => name) : [];
  const options =
    isListed && !isInput
      ? []
      : variants.map((variant) =>
          objectSchema(variant, {
            ...context,
            schemaOf: (node, place = "") =>
              context.schemaOf(node, `.${String(variant.shape?.name)}${place}`),
          }),
        );
  if (bare.length) options.unshift(dialect.constants(bare));
  if (isInput && fallback !== undefined) {
    const unknown = () => ({ type: "string", not: { enum: [...names] } });
    options.push(unknown(), { type: "object", properties: { [tag]: unknown() }, required: [tag] });
  }
  return options.length > 1 ? { oneOf: options } : (options[0] as JsonSchema);
}

function composeSchema({ children }: Node, context: Context): JsonSchema {
  const changes = (step: Node) =>
    isOpaque(step) || step.kind === "tidy" || step.kind === "jsonText";
  const flags = children.map(changes);
  let steps = children;
  if (!context.isInput)
    steps = children.slice(Math.min(flags.lastIndexOf(true) + 1, children.length - 1));
  else if (flags.includes(true)) {
    const cut = flags.indexOf(true);
    if (flags.includes(false, cut)) context.cannot("a check that follows a conversion");
    steps = children.slice(0, cut && children[cut]?.kind === "step" ? cut : cut + 1);
  }
  return steps.reduce<JsonSchema>((before, step) => {
    const isRule = step.kind === "check" || step.kind === "format";
    return both(
      before,
      (isRule ? ruleSchema(step, context.dialect, before) : context.schemaOf(step)) ??
        context.cannot(step.print()),
    );
  }, {});
}

function annotatedSchema(node: Node, context: Context): JsonSchema {
  const { title, description, examples, deprecated, jsonSchema } = node.args[0] as Annotations;
  const example = context.dialect.isOpenApi ? { example: examples?.[0] } : { examples };
  const notes = toData({ title, description, deprecated, ...example }) as JsonSchema;
  return both(
    isPlain(jsonSchema) ? (toData(jsonSchema) as JsonSchema) : context.schemaOf(firstChild(node)),
    notes,
  );
}

function defaultSchema(node: Node, context: Context): JsonSchema {
  const inner = firstChild(node);
  const schema = context.schemaOf(inner);
  if (!context.isInput || isFunction(node.args[0])) return schema;
  const written = validateWith(writerOf(inner), node.args[0]);
  return written.type === "success"
    ? both(schema, toData({ default: written.value }) as JsonSchema)
    : schema;
}

function hashSchema([key, value]: readonly Node[], context: Context): JsonSchema {
  const schema = { type: "object", additionalProperties: context.schemaOf(value as Node, "[key]") };
  if (key?.kind === "string") return schema;
  if (context.dialect.isOpenApi) context.cannot("a rule for keys in OpenAPI 3.0");
  return { ...schema, propertyNames: context.schemaOf(key as Node, " (its keys)") };
}

function tupleSchema(items: readonly Node[], context: Context): JsonSchema {
  const schemas = items.map((item, i) => slotSchema(item, context, `[${i}]`));
  return (
    context.dialect.tuple(schemas) ?? context.cannot("a tuple of different Types in OpenAPI 3.0")
  );
}

const rejects = (node: Node): boolean => {
  const lead = leadOf(node);
  return lead.unknownKeys === "reject" || (lead.kind === "union" && lead.children.some(rejects));
};

export function kindSchema(node: Node, context: Context): JsonSchema | undefined {
  const { children, args } = node;
  const { dialect, isInput } = context;
  const inner = () => context.schemaOf(firstChild(node));
  const kind = classOf(node);
  if (node.kind === "check" || kind === "format") return ruleSchema(node, dialect);
  switch (kind) {
    case "string":
    case "number":
    case "boolean":
    case "object":
      return { type: kind };
    case "tidy":
      return { type: "string" };
    case "numeric":
      return { type: "number" };
    case "integer":
      return { type: kind, minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
    case "bigint":
      return { type: "string", pattern: "^-?\\d+$" };
    case "date":
      return { type: "string", format: "date-time" };
    case "null":
    case "nil":
      return dialect.constants([null]);
    case "unknown":
    case "unchecked":
      return {};
    case "never":
    case "undefined":
      return { ...NOTHING };
    case "literal": {
      const values = args.filter((arg) => arg !== undefined);
      if (
        values.some(
          (arg) => typeof arg === "symbol" || (typeof arg === "number" && !Number.isFinite(arg)),
        )
      )
        return undefined;
      return values.length
        ? dialect.constants([...new Set(toData(values) as Json[])])
        : { ...NOTHING };
    }
    case "array":
    case "set":
      return { type: "array", items: {} };
    case "arrayOf":
    case "setOf":
    case "iterableOf":
      return { type: "array", items: slotSchema(firstChild(node), context, "[item]") };
    case "map":
      return { type: "array", items: { type: "array", items: {}, minItems: 2, maxItems: 2 } };
    case "mapOf":
      return { type: "array", items: tupleSchema(children, context) };
    case "tuple":
      return tupleSchema(children, context);
    case "hashOf":
      return hashSchema(children, context);
    case "struct":
    case "namedStruct":
      return objectSchema(node, context);
    case "variant":
      return variantsSchema([node], undefined, context);
    case "sum":
      return variantsSchema(children, args[0], context);
    case "union":
      return anyOf(
        children
          .filter((option) => option.kind !== "undefined")
          .map((option) => context.schemaOf(option)),
      );
    case "intersection":
      return children.some(rejects)
        ? undefined
        : children.map((side) => context.schemaOf(side)).reduce(both);
    case "not":
      return readerOf(firstChild(node)) === firstChild(node) ? { not: inner() } : undefined;
    case "nullable":
    case "nullish":
      return orNull(inner(), context);
    case "compose":
      return composeSchema(node, context);
    case "annotate":
      return annotatedSchema(node, context);
    case "withDefault":
      return defaultSchema(node, context);
    case "withFallback":
      return isInput ? {} : inner();
    case "withJSON":
      return context.schemaOf(children[1] as Node);
    case "jsonText":
      return {
        type: "string",
        ...(!dialect.isOpenApi && { contentMediaType: "application/json" }),
      };
    case "optional":
    case "exactOptional":
    case "required":
    case "brand":
    case "withMessage":
    case "readonly":
    case "devOnly":
    case "json":
    case "coerce":
      return inner();
    default:
      return undefined;
  }
}
