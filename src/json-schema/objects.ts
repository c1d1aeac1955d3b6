// The JSON Schema of objects, with declared keys and without.
import { printKey } from "../value/print.js";
import type { Field, Rule, Wire } from "../wire-model/model.js";
import type { Context } from "./context.js";
import { forType, type JsonSchema } from "./logic.js";
import { OPEN } from "./open-objects.js";

export function refuseRules([rule]: readonly Rule[], context: Context): void {
  if (!rule) return;
  const what = "owner" in rule ? `the rule of ${rule.owner}` : "a rule between fields";
  context.orLooser(() => context.cannot(what), {});
}

function fieldSchema(field: Field, context: Context, place: string): JsonSchema {
  const schema = { ...context.schemaOf(field.type, `${place}.${printKey(field.key)}`) };
  // Under `optional` or `partial` the key stays absent, and a validator must not fill it either.
  if (field.staysAbsent) delete schema.default;
  return schema;
}

export function objectSchema(object: Wire<"object">, context: Context, place: string): JsonSchema {
  const { fields, unknownKeys, rest, rules } = object;
  refuseRules(rules, context);
  const properties = fields.map(
    (field) => [field.key, fieldSchema(field, context, place)] as const,
  );
  const required = fields.filter((field) => field.isRequired).map(({ key }) => key);
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    ...(required.length && { required }),
    ...(unknownKeys === "reject" && { additionalProperties: false }),
    ...(unknownKeys === "keep" && OPEN),
    ...(rest && { additionalProperties: context.schemaOf(rest, "[key]") }),
  };
}

export function mapSchema({ key, checksKeys, value }: Wire<"map">, context: Context): JsonSchema {
  if (!value) return { type: "object", ...OPEN };
  const schema = { type: "object", additionalProperties: context.schemaOf(value, "[key]") };
  if (!key || (context.dialect.isOpenApi && !checksKeys)) return schema;
  return context.orLooser(() => {
    if (context.dialect.isOpenApi) context.cannot("a rule for keys in OpenAPI 3.0");
    const propertyNames = forType("string", context.schemaOf(key, " (its keys)"));
    const { type = "string" } = propertyNames;
    if (type !== "string") context.cannot("keys that stand for something other than a string");
    return { ...schema, propertyNames };
  }, schema);
}
