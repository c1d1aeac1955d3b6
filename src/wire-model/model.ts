// The wire model: the JSON that a Type reads or writes, as data. Keys, envelopes, constraints, notes
// and defaults are resolved, so whoever prints or compares a model needs to know nothing of nodes.
import type { Envelope } from "../engine/layout.js";
import type { UnknownKeys } from "../engine/records/types.js";
import type { Json } from "../value/data.js";

interface Kinds {
  /**
   * Stands for one Type, and is the same object wherever that Type occurs. A Type is lowered only
   * when its `target` is asked for, so a model may be recursive, or even endless.
   */
  reference: {
    /**
     * An `alias`, such as a lazy Type, is only a way to another reference. A `declaration` is a
     * struct or a sum. An `anonymous` Type, such as `string` or a list, is the same object wherever it
     * is written, so two uses of it need not mean the same. A `composite` is anything else.
     */
    origin: "alias" | "declaration" | "anonymous" | "composite";
    name: string | undefined;
    notes: Notes | undefined;
    /** What is read in place of an absent value. */
    default: unknown;
    /** The Type as TypeScript would write it. */
    print: () => string;
    target: () => Wire;
  };
  /** Any JSON. With `expected`, whatever does not fit that is replaced. */
  any: { expected?: Reference };
  /** A bigint, a date, a file and JSON text all travel as strings. */
  scalar:
    | { type: "null" | "boolean" | "number" | "integer" | "string" | "bigint" | "date" | "file" }
    | { type: "jsonText"; content: Reference };
  enum: { values: readonly Json[] };
  /** Any value that meets one check. */
  constraint: Constraint;
  /** With no `item`, it may hold anything. The items of a Map are pairs. */
  list: { item?: Wire; isMap?: boolean };
  /** If some items have labels, `unlabelled` is the same items without those. */
  tuple: { items: readonly Slot[]; unlabelled?: readonly Slot[] };
  object: {
    /** Only a named struct has one. */
    name?: string;
    fields: readonly Field[];
    unknownKeys: UnknownKeys;
    /** What the unknown keys must hold. */
    rest?: Reference;
    rules: readonly Rule[];
  };
  /** An object with no declared keys. With no `value`, any will do. Its `key` may hold only notes. */
  map: { key?: Reference; checksKeys?: boolean; value?: Reference };
  /** A sum, or one variant of a sum. If it is not tagged, its variants may overlap. */
  choice: {
    variants: readonly Variant[];
    isWholeSum: boolean;
    isTagged: boolean;
    fallback: Fallback | undefined;
  };
  /** With no options, no JSON fits. */
  union: { options: readonly Reference[] };
  nullable: { inner: Reference };
  /** The sides of an intersection, or the steps of a pipe. */
  intersection: {
    parts: readonly Part[];
    isPipe: boolean;
    /** Whether a side rejects unknown keys, by which it means those that no side knows. */
    poolsKeys: boolean;
    /** The same Type as one part, if only the labels on its sides keep those apart. */
    merged?: Reference;
  };
  negation: { inner: Reference };
  /** It has no JSON form that is known, unless it is another library's schema and that can tell. */
  opaque: { foreign?: { readonly vendor: string; readonly schema: object } };
}

export type Wire<K extends keyof Kinds = keyof Kinds> = {
  [Each in K]: { readonly kind: Each } & Readonly<Kinds[Each]>;
}[K];

export type Reference = Wire<"reference">;

/** A whole text, or an item of a list. There, JSON writes `undefined` as `null`. */
export type Slot = Wire<"reference" | "nullable">;

export interface Notes {
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  readonly deprecated?: boolean | undefined;
  readonly readOnly?: boolean | undefined;
  readonly writeOnly?: boolean | undefined;
  /** In their JSON form. */
  readonly examples?: readonly unknown[] | undefined;
  /** The user's words for a check that only the user's code knows. */
  readonly message?: string | undefined;
  /** The schema that the user has written for the Type, which the model does not look into. */
  readonly override?: object | undefined;
}

export type Constraint =
  | { check: "length"; least: number; most: number }
  | {
      check: "bound";
      side: "minimum" | "maximum";
      inclusive: boolean;
      /** For a date, its time in milliseconds. */
      limit: number | bigint;
      isDate: boolean;
    }
  | { check: "multipleOf"; divisor: number | bigint }
  | { check: "pattern"; source: string; flags: string }
  | { check: "substring"; position: "start" | "end" | "anywhere"; text: string }
  /** `pattern` is the source of an expression that all strings of the format match. */
  | { check: "format"; name: string; args: readonly string[]; expected: string; pattern?: string }
  | { check: "customFormat"; name: string; expected: string }
  | { check: "refinement"; name: string | undefined; message: string | undefined };

export type Check<Name extends Constraint["check"]> = Extract<Constraint, { check: Name }>;

export interface Field {
  /** As it is sent. */
  readonly key: string;
  readonly type: Wire;
  readonly isRequired: boolean;
  /** Whether an absent key is left so, even if its Type has a default. */
  readonly staysAbsent: boolean;
}

/** A function of the user's, between some fields, or between all members of the variant `owner`. */
export type Rule = { readonly keys: readonly string[] } | { readonly owner: string };

/** Where a variant's tag is. With no `tagKey`, it is the `contentKey`, or it is not sent at all. */
export type Tagging = Omit<Envelope, "content">;

export interface Variant extends Tagging {
  /** It is the same object for one variant in every layout. */
  readonly id: object;
  readonly name: string;
  /** Members beside the tag are one object, whose first field is the tag. No content is `null`. */
  readonly content: Wire | undefined;
  readonly mayOmitContent: boolean;
  /** Whether `null` is read as a content that has none of the members. */
  readonly readsNullContent: boolean;
  /** With no `content`, what is read under the `contentKey` all the same. */
  readonly emptyObject: Wire<"object"> | undefined;
  /** For the object that has the `contentKey`. */
  readonly unknownKeys: UnknownKeys;
  readonly rules: readonly Rule[];
}

/** The variant that an unknown tag gives. */
export interface Fallback extends Pick<Tagging, "tagKey" | "readsBareTag"> {
  readonly name: string;
  /** The JSON types that such a tag may have. */
  readonly tagTypes: readonly string[];
  /** If it keeps the whole input, what that must fit. */
  readonly kept: Wire | undefined;
  /** If it keeps the input and is among the variants too, the key of its member there. */
  readonly copyKey: string | undefined;
}

export interface Part {
  readonly type: Reference;
  /** A `check` only gives a verdict, and `tidying` trims text or changes its case. */
  readonly role: "type" | "anything" | "check" | "tidying" | "conversion";
  /** Whether it has a say in which keys of an object are in the output. */
  readonly decidesKeys: boolean;
  /** A later conversion is taken to accept all that reaches it. */
  readonly acceptsAll?: boolean;
  /** The earlier step because of which it does not see the JSON as that is sent. */
  readonly hiddenBy?:
    { readonly step: Reference; readonly cause: "conversion" | "form" } | undefined;
  /** Whether it asks for a length of text that has been trimmed. */
  readonly refusesBlank?: boolean;
}
