// Fastify's validator changes a value to make it fit: it converts what has another `type`, and removes
// the keys that `additionalProperties: false` forbids. It does so for each option that it tries, and
// undoes nothing if that one fails. These changes to a finished schema keep a value that fits as it is.
import { gather } from "../../support/gather.js";
import { isPlain } from "../../support/values.js";
import { partsOf, typesOf, type JsonSchema } from "../logic.js";
import {
  alternativesIn,
  constantsIn,
  inSafeOrder,
  isObjectSchema,
  type Resolve,
} from "./options.js";

const propertiesOf = ({ properties = {} }: JsonSchema) => properties as Record<string, JsonSchema>; // As that keyword holds.

/** Has an option refuse another's keys, before they could be removed. */
function refuseOtherKeys(option: JsonSchema): void {
  if (option.additionalProperties !== false || "patternProperties" in option) return;
  const keys = Object.keys(propertiesOf(option));
  if (keys.length) option.propertyNames ??= { enum: keys };
  else option.maxProperties = 0;
}

/** Takes `type` off constants that differ in type from those beside them, as the tags `0` and `"a"` do. */
function untypeIfMixed(schemas: readonly JsonSchema[]): void {
  if (new Set(schemas.flatMap(typesOf)).size < 2 && schemas.every(constantsIn)) return;
  for (const schema of schemas) if (constantsIn(schema)) delete schema.type;
}

/** Fields are checked in order. With its tag first, a wrong option fails before it has converted another field. */
function putConstantsFirst(option: JsonSchema): void {
  const fields = Object.entries(propertiesOf(option));
  const constants = fields.filter(([, schema]) => constantsIn(schema));
  if (constants.length) option.properties = Object.fromEntries([...constants, ...fields]);
}

function guardObjects(options: readonly JsonSchema[], resolve: Resolve): void {
  const objects = options
    .flatMap((option) => alternativesIn(option, resolve))
    .filter(isObjectSchema);
  if (objects.length < 2) return;
  objects.forEach(refuseOtherKeys);
  objects.forEach(putConstantsFirst);
  const fields = objects.flatMap((option) => Object.entries(propertiesOf(option)));
  for (const schemas of gather(fields).values()) untypeIfMixed(schemas);
}

export function guardAgainstCoercion(schema: JsonSchema, resolve: Resolve): void {
  const { anyOf, oneOf } = schema as Partial<Record<string, JsonSchema[]>>; // Those keywords hold schemas.
  for (const part of partsOf(schema)) guardAgainstCoercion(part, resolve);
  if (oneOf?.every(isPlain)) {
    guardObjects(oneOf, resolve);
    // Each of these options is tried, so no order helps.
    untypeIfMixed(oneOf.filter((option) => "type" in option && !isObjectSchema(option)));
  }
  if (!anyOf?.every(isPlain)) return;
  guardObjects(anyOf, resolve);
  const options = inSafeOrder(anyOf, resolve);
  const [only, other] = options;
  schema.anyOf = [...options];
  if (options === anyOf || !only || other || Object.keys(only).some((key) => key in schema)) return;
  delete schema.anyOf;
  Object.assign(schema, only);
}
