// Ajv in strict mode, for each target.
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";

export const TARGETS = ["draft-2020-12", "draft-07", "openapi-3.0"];

const OPENAPI_KEYWORDS = new Set(
  `type nullable enum format pattern multipleOf minimum maximum exclusiveMinimum exclusiveMaximum
  minLength maxLength minItems maxItems minProperties maxProperties items properties required
  additionalProperties allOf anyOf oneOf not title description default example deprecated
  $ref definitions`.split(/\s+/),
);

const mapValues = (object, convert) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(value)]));

/** Ajv reads OpenAPI's `nullable`, but not its boolean bounds. Throws on what OpenAPI lacks. */
function fromOpenApi(schema) {
  if (typeof schema === "boolean") return schema;
  const { example, ...draft } = schema;
  const foreign = Object.keys(schema).filter((keyword) => !OPENAPI_KEYWORDS.has(keyword));
  if (foreign.length || schema.type === "null")
    throw new Error(`not OpenAPI: ${JSON.stringify(schema)}`);
  if (example !== undefined) draft.examples = [example];
  for (const key of ["items", "not", "additionalProperties"])
    if (key in draft) draft[key] = fromOpenApi(draft[key]);
  for (const key of ["allOf", "anyOf", "oneOf"]) draft[key] &&= draft[key].map(fromOpenApi);
  for (const key of ["properties", "definitions"])
    draft[key] &&= mapValues(draft[key], fromOpenApi);
  if (draft.exclusiveMinimum) draft.exclusiveMinimum = draft.minimum;
  if (draft.exclusiveMaximum) draft.exclusiveMaximum = draft.maximum;
  return draft;
}

const options = { strict: true, validateSchema: true, addUsedSchema: false };
// In draft-07, a union of primitives is a list of types.
const [modern, older] = [new Ajv2020(options), new Ajv({ ...options, allowUnionTypes: true })].map(
  (ajv) => addFormats(ajv),
);

let count = 0;

/** Throws unless the schema fits its meta-schema and Ajv's strict rules. */
export function validatorOf(schema, target) {
  // Ajv needs an id to resolve "#".
  const identified = { $id: `urn:schema:${count++}` };
  if (target === "draft-2020-12") return modern.compile({ ...identified, ...schema });
  return older.compile({
    ...identified,
    ...(target === "draft-07" ? schema : fromOpenApi(schema)),
  });
}
