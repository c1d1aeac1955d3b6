// Every kind of node, by its role, with what it holds besides its children. A kind that is added
// here makes the checker name each pass that has yet to handle it.
import type { FAIL } from "../issues/fault.js";
import type { Message } from "../issues/issue.js";
import type { Callable, Class, Keyed } from "../support/values.js";
import type { SumInfo, VariantSignature } from "../value/variant-info.js";
import type { Layout, SentVariant } from "./layout.js";
import type { Modifier } from "./modifier.js";
import type { Node } from "./node.js";
import type { Builder, FieldRule, Spelling, UnknownKeys, VariantBuilder } from "./records/types.js";
import type { Rewrite } from "./rewrite.js";
import type { UserPredicate } from "./rules.js";
import type { Walk } from "./walk.js";

type Each<Name extends string, Payload = unknown> = Record<Name, Payload>;

/** What it was declared with besides Types. `describe` and a broken rule's issue show them. */
interface Args<List = readonly unknown[]> {
  readonly args: List;
}

/** A container of anything. `of` gives the one whose items are checked. */
interface Open {
  readonly of: (item: Node) => Node;
}

/** The class with a JSON form that a node is about, if it is about just that one. */
interface AboutBuiltIn {
  readonly builtIn: "date" | "map" | "set" | undefined;
}

/** How often one part of a pattern occurs. */
export interface Count {
  readonly min: number;
  readonly max: number;
}

/** How a union finds, from the tag of an object, the options that could accept it. */
export interface TagTable {
  readonly key: string;
  /** Whether the key counts only as an own one. Finding that out for each value would be slow. */
  readonly inherited: boolean;
  /** For each tag, the options with that tag and those with none, in declared order. */
  readonly byTag: ReadonlyMap<unknown, readonly Node[]>;
  readonly untagged: readonly Node[];
}

export interface Discriminated extends TagTable {
  readonly dispatch: (table: TagTable, value: Keyed, walk: Walk) => unknown;
}

/** It reads or writes the values of `original`, in another form. */
interface StandIn {
  readonly original: Node;
}

export interface Conversion extends StandIn {
  /** Checks the input first. */
  readonly from?: Node;
  /** Decodes, in a reader, or encodes, in a writer. It is given the output of `from`, and its input. */
  readonly convert: (value: unknown, walk: Walk, input: unknown) => unknown;
  /** Checks the result. */
  readonly to?: Node;
}

/** It reads another form of its child, and `reader` does all the work. */
interface Form {
  readonly reader: () => Node;
}

/**
 * What the JSON reader or writer makes of a node. A few kinds carry this themselves, in place of a
 * handler in the pass, so that only a bundle which uses them holds their code.
 */
type PassStep = (node: Node, pass: Rewrite) => Node;

type Leaves = Each<"string" | "number" | "integer" | "bigint" | "boolean" | "date" | "numeric"> &
  Each<"null" | "undefined" | "nil" | "unknown" | "never"> &
  /** A value that has no JSON form, and no parts to check. */
  Each<"opaque", { what: "symbol" | "regexp" | "function" | "stream" }> &
  /** `self`, `ref` or a parameter of a generic sum, until its declaration puts a Type in its place. */
  Each<"placeholder", { standsFor: "self" | "ref" | "parameter" }> &
  Each<"array" | "object" | "map" | "set" | "iterable", Open> &
  Each<"literal", Args> &
  Each<
    "instanceOf",
    Open & AboutBuiltIn & { classes: readonly Class[]; strict: boolean; isFile?: true }
  >;

interface AboutText {
  readonly matches: (text: string) => boolean;
  readonly expected: string;
}

export interface Rules extends Each<"not"> {
  /** A rule of the user's. See rules.ts. */
  refine: {
    expected: string;
    message?: string | undefined;
    /** Whether it comes from `format`, and so is about strings. */
    isFormat?: boolean | undefined;
    predicate?: UserPredicate | undefined;
  };
  /** `spelling` is what a JSON Schema's `pattern` can say of it. */
  format: AboutText & Args<readonly string[]> & { spelling?: RegExp | undefined };
  text: AboutText & Args<readonly [pattern: RegExp | string]>;
  multipleOf: Args<readonly [divisor: number | bigint]>;
  length: Args & { least: number; most: number };
  bound: Args &
    AboutBuiltIn & { limit: number | bigint; side: "minimum" | "maximum"; inclusive: boolean };
}

type Wrappers = Each<"required" | "readonly" | "devOnly" | "compose" | "intersection"> & {
  /** Its child, or one of `admits`. All but `nullable` also let a field's key be absent. */
  admitting: {
    name: "optional" | "exactOptional" | "nullable" | "nullish";
    admits: readonly (null | undefined)[];
  };
  json: Form & StandIn;
  coerce: Form & StandIn & { read: PassStep };
  lazy: { force: () => Node };
  /** Its one child is what `modifier` made of `written`. See modifier.ts. */
  modifier: { modifier: Modifier; written: readonly Node[] };
  /** A struct that keeps unknown keys, and the Type of those. */
  rest: unknown;
  /** A struct, and rules between its fields. */
  withRule: { rules: readonly FieldRule[]; write: PassStep };
  /** What `brand` or `annotate` says of its child. */
  label: { brand?: string; annotations?: Readonly<Keyed> };
  withMessage: { message: Message };
  withDefault: { value: unknown };
  /** `derive` gives it over a struct with other fields, which its form may not know. */
  withJSON: { read: PassStep; write: PassStep; derive: (inner: Node) => Node };
};

interface HasFields {
  /** As they were declared. */
  keys: readonly string[];
  spelling: Spelling;
  unknownKeys: UnknownKeys;
}

type Containers = Each<"arrayOf" | "tuple" | "mapOf" | "setOf" | "iterableOf"> &
  Each<"containerOf"> &
  /** `keyFor` gives the key under which a converted one is stored. */
  Each<"hashOf", { keyFor: (converted: unknown, given: unknown) => unknown }> &
  Each<"sequence" | "entries", { counts: readonly Count[] }> & {
    /** Checks the fields of an object, which are its children. */
    record: HasFields & {
      /** Keys that are neither fields nor unknown, because they belong to what is around it, as a tag does. */
      otherKeys: readonly string[];
      builder: Builder;
    };
    /** A variant or named struct, whose members are its children. It hands plain data to `record`. */
    variant: HasFields & {
      info: VariantSignature;
      builder: VariantBuilder;
      /** If it differs from the variant as declared, the Type that checks an instance. */
      instances: Node | undefined;
      /** What a pass, such as that of `coerce`, does to each Type that reads the members from data. */
      adapt: Rewrite | undefined;
      record: () => Node;
      /** A class that is as it was declared has none, because its instances write themselves. */
      write: PassStep | undefined;
      /** Its name and tag, where code written for version 0.1.0 finds them. The library reads `info`. */
      shape: { name: string; roster: { tag: string | undefined } };
    };
  };

export interface Choices {
  union: { tagTable: () => TagTable | undefined };
  /** Its children are its variants. */
  sum: {
    info: SumInfo;
    layout: Layout;
    /** The name of the variant that an unknown tag gives. */
    fallback: string | undefined;
    sentVariants: () => readonly SentVariant[];
    /** Prints it, where its name alone would not do. */
    printWith: ((variants: readonly Node[]) => string) | undefined;
    write: PassStep | undefined;
  };
  /** Hands the value to the one node that `select` gives. */
  route: StandIn & { select: (value: unknown, walk: Walk) => Node | typeof FAIL };
}

export interface Conversions extends Each<"tidy" | "jsonText"> {
  step: Args & { step: Callable; expected: string };
  standard: { schema: object };
  withFallback: { read: PassStep; value: unknown };

  conversion: Conversion;
}

export interface KindsByRole {
  leaf: keyof Leaves;
  rule: keyof Rules;
  wrapper: keyof Wrappers;
  container: keyof Containers;
  choice: keyof Choices;
  conversion: keyof Conversions;
}

export type Payloads = Leaves & Rules & Wrappers & Containers & Choices & Conversions;

export type Kind = keyof Payloads;
