export {
  DefinitionError,
  DuplicateMatchError,
  MatchAfterWildcardError,
  MatchError,
  UnknownMemberError,
  UnknownVariantError,
  UnmatchedVariantError,
} from "./variant/errors.js";
export type { Json } from "./variant/data.js";
export { equals } from "./variant/equals.js";
export { match, matchBy } from "./variant/plain-match.js";

export { Maybe } from "./result/maybe.js";
export { Result } from "./result/result.js";
export type { Failure, Just, Nothing, Success } from "./result/static.js";

export { is, parse, validate } from "./core/calls.js";
export { flatten, type FlatErrors } from "./core/flatten.js";
export type { Issue, IssueCode, Message, ParseOptions } from "./core/issues.js";
export type {
  AnyType,
  Check,
  Checked,
  ExactOptional,
  ExactType,
  Infer,
  Input,
  Takes,
  Type,
} from "./core/static.js";
export { ValidationError } from "./core/validation-error.js";

export {
  exactOptional,
  nullable,
  nullish,
  optional,
  withDefault,
  withFallback,
} from "./types/absence.js";
export { array, arrayOf, tuple, type ArrayType } from "./types/arrays.js";
export {
  gt,
  lt,
  max,
  min,
  multipleOf,
  negative,
  nonNegative,
  nonPositive,
  positive,
} from "./types/bounds.js";
export {
  deepPartial,
  deepStrict,
  extend,
  keyOf,
  omit,
  partial,
  pick,
  required,
  type DeepPartial,
} from "./types/derived.js";
export { describe } from "./types/describe.js";
export type { Description, FieldDescription, VariantDescription } from "./types/description.js";
export {
  enumType as enum,
  instanceOf,
  literal,
  strictInstanceOf,
  type InstanceOfType,
} from "./types/exact.js";
export {
  base64,
  email,
  ipv4,
  ipv6,
  isoDate,
  isoDateTime,
  isoTime,
  url,
  urlWith,
  uuid,
} from "./types/formats.js";
export { fn, matchType, typecheck, type TypeMatch } from "./types/guards.js";
export { iterable, iterableOf, type IterableType } from "./types/iterable.js";
export {
  hashOf,
  map,
  mapOf,
  object,
  set,
  setOf,
  type MapType,
  type ObjectType,
  type SetType,
} from "./types/keyed.js";
export { length, maxLength, minLength, nonEmpty, type Sized } from "./types/lengths.js";
export { intersection, lazy, not, union } from "./types/logic.js";
export { brand, devOnly, readonly, type Brand } from "./types/modifiers.js";
export { annotate, withMessage, type Annotations } from "./types/notes.js";
export { many, oneOrMore, schema, type Repeat } from "./types/schema.js";
export { compose, refine, step, type RefineOptions } from "./types/steps.js";
export { struct, type Fields, type StructOptions } from "./types/struct.js";
export {
  endsWith,
  includes,
  pattern,
  startsWith,
  toLowerCase,
  toUpperCase,
  trim,
} from "./types/text.js";
export {
  bigint,
  boolean,
  date,
  functionType as function,
  integer,
  never,
  nil,
  nullType as null,
  number,
  numeric,
  regexp,
  stream,
  string,
  symbol,
  undefinedType as undefined,
  unknown,
  type Stream,
} from "./types/values.js";

export { coerce, type CoerceOptions } from "./wire/coerce.js";
export { encode, json, withJSON, type OrJSON } from "./wire/json.js";
export { jsonText, type JsonText } from "./wire/json-text.js";

export { self, type MemberOptions } from "./sum/declaration.js";
export { define } from "./sum/define.js";
export { attributes, update } from "./sum/helpers.js";
export { defineStruct } from "./sum/named-struct.js";
export type { SelfInput, SelfOutput } from "./sum/static-members.js";
export type { NamedStruct, StructFamily, StructInstance } from "./sum/static-struct.js";
export type {
  Family,
  Listed,
  Sum,
  SumOptions,
  VariantConstructor,
  VariantOf,
  VariantType,
} from "./sum/static-sum.js";
export type { Variant } from "./sum/static-variant.js";
export { maybe, result, type MaybeInput, type ResultInput } from "./sum/wrappers.js";

export { isVariant, plainActions, reducer } from "./interop/redux.js";
export { fromStandard, type StandardSchema } from "./interop/standard.js";
export {
  toJSONSchema,
  withJSONSchema,
  type JsonSchemaOptions,
  type WithJsonSchema,
} from "./interop/json-schema.js";
export type { JsonSchema } from "./interop/schema-logic.js";
