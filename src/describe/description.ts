// What `describe` gives.
import type { UnknownKeys } from "../engine/records/types.js";
import type { Annotations } from "../kinds/wrappers/notes.js";
import type { Class } from "../support/values.js";
import type { Primitive, Type } from "../type/static.js";

interface Described<Kind> {
  /** Mostly the name of the export that makes such a Type. */
  readonly kind: Kind;
  /** The Types inside, in the order of their declaration. A lazy Type is forced when this is read. */
  readonly children: readonly Description[];
  /** From each `annotate` directly around it; the outer one wins. */
  readonly annotations: Annotations;
  /** The Type itself. */
  readonly type: Type;
}

/** A field of a struct, or a member of a variant or named struct. */
export interface FieldDescription {
  readonly name: string;
  readonly type: Description;
  /** Whether an input may lack it. */
  readonly optional: boolean;
}

interface WithFields<Kind> extends Described<Kind> {
  readonly fields: readonly FieldDescription[];
  readonly unknownKeys: UnknownKeys;
}

/** One variant of a sum. */
export interface VariantDescription<Kind = "variant"> extends WithFields<Kind> {
  readonly name: string;
  readonly positional: boolean;
}

type Each<Kind, Details = unknown> = Kind extends unknown
  ? Described<Kind> & Readonly<Details>
  : never;

/** A Type as data. Later releases may add kinds, so give a `switch` a default. */
export type Description =
  | Each<"string" | "number" | "integer" | "bigint" | "boolean" | "symbol" | "numeric">
  | Each<"null" | "undefined" | "nil" | "unknown" | "never" | "date" | "regexp" | "function">
  | Each<"array" | "object" | "map" | "set" | "iterable" | "stream">
  | Each<"union" | "intersection" | "not" | "lazy" | "self" | "compose" | "readonly" | "devOnly">
  | Each<"optional" | "exactOptional" | "nullable" | "nullish">
  | Each<"arrayOf" | "tuple" | "hashOf" | "mapOf" | "setOf" | "iterableOf" | "containerOf">
  | Each<"json" | "withJSON" | "jsonText" | "coerce">
  | Each<"literal", { values: readonly Primitive[] }>
  | Each<"instanceOf" | "strictInstanceOf", { classes: readonly Class[] }>
  | Each<"withDefault" | "withFallback", { value: unknown }>
  | Each<
      "sequence" | "entries",
      { counts: readonly { readonly min: number; readonly max: number }[] }
    >
  | Each<"brand", { name: string }>
  | Each<
      "step" | "refine" | "check" | "format" | "standard",
      { name: string; args: readonly unknown[] }
    >
  | Each<
      "sum",
      {
        name: string;
        tag: string;
        variants: readonly VariantDescription[];
        fallback: string | undefined;
      }
    >
  | (WithFields<"struct"> & { readonly rest?: Description })
  | VariantDescription
  | VariantDescription<"namedStruct">;
