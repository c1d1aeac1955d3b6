export {
  DefinitionError,
  DuplicateMatchError,
  MatchAfterWildcardError,
  MatchError,
  UnknownMemberError,
  UnknownVariantError,
  UnmatchedVariantError,
} from "./support/errors.js";
export type { Json } from "./value/data.js";
export { equals } from "./value/equals.js";
export { anyOf, matches, noneOf } from "./match/patterns.js";
export { match, matchBy } from "./match/plain.js";
export type { PatternMatch } from "./match/static/patterns/chain.js";

export { AsyncResult } from "./result/async-result.js";
export { Maybe } from "./result/maybe.js";
export { Result } from "./result/result.js";
export type { Failure, Just, Nothing, Success } from "./result/static.js";

export { compile, is, parse, validate } from "./type/calls.js";
export { flatten, type FlatErrors } from "./issues/flatten.js";
export type { CheckArgs, IssueCheck } from "./issues/check.js";
export type { Issue, IssueCode, Message, ParseOptions } from "./issues/issue.js";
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
} from "./type/static.js";
export { ValidationError } from "./issues/validation-error.js";

export {
  exactOptional,
  nullable,
  nullish,
  optional,
  withDefault,
  type Nullable,
  type Nullish,
  type Optional,
  type WithDefault,
} from "./kinds/wrappers/absence.js";
export { withFallback } from "./kinds/wrappers/fallback.js";
export { array, arrayOf, tuple, type ArrayOf, type ArrayType } from "./kinds/collections/arrays.js";
export * from "./kinds/rules/bounds.js";
export * from "./derive/deep.js";
export * from "./derive/derived.js";
export { describe } from "./describe/describe.js";
export type { Description, FieldDescription, VariantDescription } from "./describe/description.js";
export { enumType as enum, literal } from "./kinds/scalars/exact.js";
export { instanceOf, strictInstanceOf, type InstanceOfType } from "./kinds/scalars/instances.js";
export * from "./kinds/rules/formats/encodings.js";
export * from "./kinds/rules/formats/identifiers.js";
export * from "./kinds/rules/formats/network.js";
export * from "./kinds/rules/formats/times.js";
export * from "./kinds/rules/formats/web.js";
export { format } from "./kinds/rules/formats/own.js";
export { template, type Templated } from "./kinds/rules/formats/template.js";
export { file, type FileOptions, type Upload } from "./kinds/scalars/file.js";
export { withRule } from "./derive/with-rule.js";
export { fieldsOf, valuesOf, type FieldTypes } from "./derive/parts.js";
export { exactly } from "./type/exactly.js";
export { fn, matchType, typecheck, type TypeMatch } from "./type/guards.js";
export { iterable, iterableOf, type IterableType } from "./kinds/collections/iterable.js";
export {
  hashOf,
  map,
  mapOf,
  object,
  set,
  setOf,
  type HashOf,
  type MapType,
  type ObjectType,
  type SetType,
} from "./kinds/collections/keyed.js";
export { length, maxLength, minLength, nonEmpty, type Sized } from "./kinds/rules/lengths.js";
export { intersection, lazy, not, union, type Union } from "./kinds/logic/logic.js";
export { brand, devOnly, readonly, type Brand } from "./kinds/wrappers/modifiers.js";
export { annotate, withMessage, type Annotations } from "./kinds/wrappers/notes.js";
export { many, oneOrMore, schema, type Repeat } from "./kinds/schema.js";
export { compose, refine, rule, step, type RefineOptions } from "./kinds/logic/pipes.js";
export {
  struct,
  type Fields,
  type OpenStruct,
  type RestStruct,
  type Struct,
  type StructOptions,
} from "./kinds/records/struct.js";
export { endsWith, includes, pattern, startsWith } from "./kinds/rules/strings.js";
export { toLowerCase, toUpperCase, trim } from "./kinds/conversions/tidy.js";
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
  unchecked,
  undefinedType as undefined,
  unknown,
  type Stream,
} from "./kinds/scalars/basic.js";

export { coerce, type CoerceOptions } from "./coerce/coerce.js";
export { bytes } from "./wire/json/bytes.js";
export { error } from "./wire/json/error.js";
export { encode, json, withJSON, type OrJSON } from "./wire/json/json.js";
export { jsonText, type JsonText } from "./wire/json/text.js";

export { self, type MemberOptions } from "./sum/declaration.js";
export { define } from "./sum/define.js";
export { definePlain } from "./sum/plain/define-plain.js";
export type { PlainEnum, PlainSum } from "./sum/static/plain-sum.js";
export { defineError } from "./sum/error.js";
export type { DefineErrorOptions, ErrorClass, ErrorInstance } from "./sum/static/error.js";
export { defineGeneric } from "./sum/generic.js";
export type {
  Apply,
  GenericInput,
  GenericOptions,
  GenericOutput,
  GenericSpec,
  GenericSum,
  GenericVariant,
} from "./sum/static/generic.js";
export { defineGroup, ref } from "./sum/group.js";
export type { Group, GroupOptions, InGroup } from "./sum/static/group.js";
export type { KeyStyle } from "./sum/keys/styles.js";
export { withKeys } from "./sum/keys/with-keys.js";
export { withLayout, type SumLayout } from "./sum/layout/with-layout.js";
export { toPlain, type PlainData } from "./sum/to-plain.js";
export type { Report, Rule } from "./engine/rules.js";
export { attributes, update } from "./sum/helpers.js";
export { defineStruct } from "./sum/named-struct.js";
export type {
  Placeholder,
  RefInput,
  RefOutput,
  SelfInput,
  SelfOutput,
} from "./sum/static/members.js";
export type {
  DefineStructOptions,
  NamedStruct,
  StructFamily,
  StructInput,
  StructInstance,
  StructOutput,
} from "./sum/static/named-struct.js";
export type {
  Enum,
  Family,
  Listed,
  Sum,
  SumInput,
  SumOptions,
  SumOutput,
  VariantConstructor,
  VariantOf,
  VariantType,
} from "./sum/static/sum.js";
export type { Variant } from "./sum/static/variant.js";
export { maybe, result, type MaybeInput, type ResultInput } from "./sum/maybe-result.js";

export { asyncSchema, type AsyncSchema } from "./interop/async-schema.js";
export { isVariant, plainActions, reducer } from "./interop/redux.js";
export { fromStandard, type StandardSchema } from "./interop/standard.js";
export {
  toJSONSchema,
  toJSONSchemas,
  withJSONSchema,
  type JsonSchemaOptions,
  type JsonSchemasOptions,
  type WithJsonSchema,
} from "./json-schema/to-json-schema.js";
export type { JsonSchema } from "./json-schema/logic.js";
export {
  toolSchema,
  type ToolSchema,
  type ToolSchemaOptions,
} from "./json-schema/tool/tool-schema.js";
