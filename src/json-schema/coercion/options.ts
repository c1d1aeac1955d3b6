// A union of primitives and arrays, written so that a validator which converts has no reason to.
//
//   anyOf: [{ type: "integer" }, { type: "string", minLength: 1 }]   makes 7 of "007"
//   type: ["string", "integer"], minLength: 1                        leaves it
//
// The second means the same, because each keyword is about one type, and passes the others.
import { gather } from "../../support/gather.js";
import { isString } from "../../support/values.js";
import { copy } from "../../value/copy.js";
import type { Json } from "../../value/data.js";
import { hasAny, hasType, typesOf, type JsonSchema } from "../logic.js";

/** Gives the schema that a `$ref` leads to. */
export type Resolve = ($ref: string) => JsonSchema | undefined;

const NOTES = [
  "title",
  "description",
  "default",
  "examples",
  "deprecated",
  "readOnly",
  "writeOnly",
];
const NUMERIC = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"];

const KEYWORDS_OF: Partial<Record<string, readonly string[]>> = {
  string: ["minLength", "maxLength", "pattern", "format", "contentMediaType"],
  number: NUMERIC,
  integer: NUMERIC,
  boolean: [],
  null: [],
  array: ["items", "minItems", "maxItems"],
};

export const isObjectSchema = (schema: JsonSchema): boolean => hasType(schema, "object");

const keywordsIn = (schema: JsonSchema) =>
  Object.keys(schema).filter((key) => key !== "type" && !NOTES.includes(key));

/** The values of a schema that only lists some. */
export function constantsIn(schema: JsonSchema): Json[] | undefined {
  const [keyword, other] = keywordsIn(schema);
  if (other !== undefined) return undefined;
  if (keyword === "const") return [schema.const ?? null];
  return keyword === "enum" ? (schema.enum as Json[]) : undefined; // As `enum` holds.
}

/** One type, and the keywords that a value of it must meet. A keyword may occur twice, as two patterns do. */
interface Typed {
  readonly type: string;
  readonly checks: readonly (readonly [keyword: string, value: Json])[];
}

/** A schema split by type; or `undefined`, if it has an object or a keyword that is about every type. */
function byType(schema: JsonSchema): Typed[] | undefined {
  const types = typesOf(schema);
  const lists = types.map((type) => KEYWORDS_OF[type]);
  if (!types.length || lists.includes(undefined)) return undefined;
  // They are copied, because the `items` behind a reference may hold the very schema that is being changed.
  const checks: [string, Json][] = [];
  // The list grows while it is read.
  const parts = [schema];
  for (const part of parts) {
    if ("type" in part && typesOf(part).join() !== types.join()) return undefined;
    for (const keyword of keywordsIn(part)) {
      if (keyword === "allOf")
        parts.push(...(part.allOf as JsonSchema[])); // As `allOf` holds.
      else if (lists.flat().includes(keyword)) checks.push([keyword, copy(part[keyword]) as Json]);
      else return undefined;
    }
  }
  return types.map((type) => ({
    type,
    checks: checks.filter(([keyword]) => KEYWORDS_OF[type]?.includes(keyword)),
  }));
}

/** The schema of what fits any one of several types. */
function joined(parts: readonly Typed[]): JsonSchema {
  const types = parts.map(({ type }) => type);
  const schema: JsonSchema = { type: types.length > 1 ? types : types.join() };
  const repeats: JsonSchema[] = [];
  for (const [keyword, value] of parts.flatMap(({ checks }) => checks)) {
    if (keyword in schema) repeats.push({ [keyword]: value });
    else schema[keyword] = value;
  }
  return repeats.length ? { ...schema, allOf: repeats } : schema;
}

/** The schemas of which a value must fit one, behind any references and inner choices. */
export function alternativesIn(
  schema: JsonSchema,
  resolve: Resolve,
  seen = new Set<JsonSchema>(),
): JsonSchema[] {
  if (seen.has(schema)) return [];
  seen.add(schema);
  const { $ref, anyOf, oneOf, allOf } = schema as Partial<Record<string, JsonSchema[]>>; // But for `$ref`, they hold schemas.
  const target = isString($ref) ? resolve($ref) : undefined;
  const inner = target ? [target] : (anyOf ?? oneOf ?? (allOf?.length === 1 ? allOf : undefined));
  const saysNothingElse = keywordsIn(schema).length === 1 && !("type" in schema);
  return inner && saysNothingElse
    ? inner.flatMap((each) => alternativesIn(each, resolve, seen))
    : [schema];
}

/** A schema with all the types, and further ones if a type occurs twice. Together they accept just what `all` do. */
function withAllTypes(all: readonly Typed[]): JsonSchema[] {
  // The two share their keywords. A fraction must meet `number` first, or it would be made into text.
  const integersLast = [
    ...all.filter(({ type }) => type !== "integer"),
    ...all.filter(({ type }) => type === "integer"),
  ];
  const groups = [
    ...gather(
      integersLast.map((each) => [each.type === "integer" ? "number" : each.type, each]),
    ).values(),
  ];
  const count = Math.max(0, ...groups.map(({ length }) => length));
  // A value that has failed all the checks of its own type does not fit, so a later schema may convert it.
  return Array.from({ length: count }, (_, i) => joined(groups.flatMap((group) => group[i] ?? [])));
}

/** A list with a note or behind a reference is written twice. Past this many characters, nested unions would double at each level. */
const MAX_REPEATED = 1000;

/** Options with the same verdicts, of which the first to fit a value does so before any has converted it. */
export function inSafeOrder(
  options: readonly JsonSchema[],
  resolve: Resolve,
): readonly JsonSchema[] {
  const alternatives = options.flatMap((option) => alternativesIn(option, resolve));
  const converting = alternatives.filter((schema) => !isObjectSchema(schema));
  if (new Set(converting.map((schema) => typesOf(schema).join())).size < 2) return options;
  // One that takes anything converts nothing.
  if (converting.some((schema) => !keywordsIn(schema).length && !("type" in schema)))
    return [{}, ...options];
  // With no `type` beside them, constants are compared as they are.
  const constants = [...new Set(converting.flatMap((schema) => constantsIn(schema) ?? []))];
  const typed = converting.flatMap((schema) => byType(schema) ?? []);
  // Text that fails its checks may still be meant as a number, as `5` is in a path under `integer | uuid`.
  const mayRefuseText =
    constants.some(isString) ||
    typed.some(({ type, checks }) => type === "string" && checks.length);
  const isReplaced = (option: JsonSchema) =>
    converting.includes(option) &&
    !hasAny(option, ...NOTES) &&
    !!(byType(option) ?? constantsIn(option)) &&
    (!mayRefuseText || typesOf(option).every((type) => type === "string" || type === "array"));
  const repeated = converting.filter((schema) => !options.includes(schema) || !isReplaced(schema));
  if (repeated.some(({ items = {} }) => JSON.stringify(items).length > MAX_REPEATED))
    return options;
  return [
    ...(constants.length ? [{ enum: constants }] : []),
    ...withAllTypes(typed),
    ...options.filter((option) => !isReplaced(option)),
  ];
}
