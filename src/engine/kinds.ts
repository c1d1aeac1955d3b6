// Every kind of node, by its role, with what it holds besides its children. A kind that is added
// here makes the checker name each pass that has yet to handle it.
import type { FAIL } from "../issues/fault.js";
import type { Message } from "../issues/issue.js";
import type { Callable, Class, Keyed } from "../support/values.js";
import type { VariantInfo } from "../value/variant-info.js";
import type { Modifier } from "./modifier.js";
import type { Node } from "./node.js";
import type { Rule } from "./report.js";
import type { Walk } from "./walk.js";

export type UnknownKeys = "strip" | "keep" | "reject";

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

/** One variant or named struct, apart from its members' Types. */
export interface Case {
  readonly info: VariantInfo;
  readonly unknownKeys: UnknownKeys;
  /** Builds it from checked members. */
  readonly build: (values: unknown[], source: unknown, walk: Walk) => unknown;
  /** The user's rule between its members, which `build` runs. */
  readonly rule?: Rule<never> | undefined;
  /** Whether `build` runs a constructor of the user's. */
  readonly callsUser?: boolean;
  /** Whether a value is one of these, with checked members. Maybe and Result never know that. */
  owns?: (value: object) => boolean;
  /** What generated code needs to build instances itself. Only frozen variants have it. */
  readonly frozenPrototype?: object | undefined;
}

/** How a choice finds, from the tag of an object, the options that could accept it. */
export interface Layout {
  readonly key: string;
  /** Whether the key counts only as an own one. Finding that out for each value would be slow. */
  readonly inherited: boolean;
  /** For each tag, the options with that tag and those with none, in declared order. */
  readonly table: ReadonlyMap<unknown, readonly Node[]>;
  readonly untagged: readonly Node[];
}

/** A rule between some fields of a struct. */
export interface FieldRule {
  readonly keys: readonly string[];
  readonly check: Rule<never>;
}

/** The keys under which fields are sent. */
export interface Naming {
  readonly given: ReadonlyMap<string, string>;
  /** For the keys that are not given. */
  readonly style?: ((key: string) => string) | undefined;
}

/** Where a variant's tag and members are. `own` is the sum's own form, but for its keys. */
export type Envelope =
  | { readonly kind: "own"; readonly tag: string | undefined }
  | { readonly kind: "internal"; readonly tag: string }
  | { readonly kind: "adjacent"; readonly tag: string; readonly content: string }
  | { readonly kind: "external" | "untagged"; readonly tag?: undefined };

/** One variant as it is sent. */
export interface SentVariant {
  readonly node: Node<"variant">;
  readonly tag: string | number;
  readonly wireKeys: readonly string[];
}

/** Another form of a sum or a named struct. */
export interface Arrangement {
  /** Checks a value that is an instance already. */
  readonly instances: Node;
  readonly envelope: Envelope;
  readonly naming: Naming;
  readonly variants: readonly SentVariant[];
  /** The name of the variant that an unknown tag gives. */
  readonly fallback: string | undefined;
}

export interface Discriminated extends Layout {
  readonly dispatch: (layout: Layout, value: Keyed, walk: Walk) => unknown;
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

/** It brings its own step of the reading passes, so that a bundle without it holds none of that. */
interface OwnPasses {
  readonly read: (node: Node, read: (node: Node) => Node) => Node;
}

type Leaves = Each<"string" | "number" | "integer" | "bigint" | "boolean" | "symbol" | "date"> &
  Each<"null" | "undefined" | "nil" | "unknown" | "unchecked" | "never"> &
  Each<"regexp" | "function" | "stream" | "numeric"> &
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
  /** `judge` turns what the predicate gave into the output or a fault. */
  refine: {
    predicate: Callable;
    expected: string;
    /** It is a `format` or a `rule`, if not a plain refinement. */
    purpose?: "format" | "rule" | undefined;
    message?: string | undefined;
    judge: (verdict: unknown, value: unknown, walk: Walk) => unknown;
  };
  /** `spelling` is what a JSON Schema's `pattern` can say of it. */
  format: AboutText & Args<readonly string[]> & { spelling?: RegExp | undefined };
  text: AboutText & Args<readonly [pattern: RegExp | string]>;
  multipleOf: Args<readonly [divisor: number | bigint]>;
  length: Args & { least: number; most: number };
  bound: Args &
    AboutBuiltIn & { limit: number | bigint; side: "minimum" | "maximum"; inclusive: boolean };
}

type Wrappers = Each<"optional" | "exactOptional" | "nullable" | "nullish" | "required"> &
  Each<"readonly" | "devOnly" | "compose" | "intersection"> & {
    json: Form & StandIn;
    coerce: Form & StandIn & OwnPasses;
    lazy: { force: () => Node };
    /** Its one child is what `modifier` made of `written`. See modifier.ts. */
    modifier: { modifier: Modifier; written: readonly Node[] };
    /** A struct that keeps unknown keys, and the Type of those. */
    rest: unknown;
    brand: { brand: string };
    annotate: { annotations: Readonly<Keyed> };
    withMessage: { message: Message };
    withDefault: { value: unknown };
    /** `derive` gives it over a struct with other fields, which its form may not know. */
    withJSON: OwnPasses & { write: OwnPasses["read"]; derive: (inner: Node) => Node };
  };

type Containers = Each<"arrayOf" | "tuple" | "mapOf" | "setOf" | "iterableOf"> &
  Each<"containerOf"> &
  /** `keyFor` gives the key under which a converted one is stored. */
  Each<"hashOf", { keyFor: (converted: unknown, given: unknown) => unknown }> &
  Each<"sequence" | "entries", { counts: readonly Count[] }> & {
    /** Checks the fields of an object. With a `variant` it builds that; without, it is a struct. */
    record: {
      keys: readonly string[];
      /** The key under which the input has each field. Whether it may lack one is that child's trait. */
      wireKeys: readonly string[];
      unknownKeys: UnknownKeys;
      /** Makes the output from those of the fields, where it cannot be the input itself. */
      build: (outputs: unknown[], source: Keyed, walk: Walk) => unknown;
      /** Whether it never gives back its input. */
      copies?: true | undefined;
      /** A struct over other children, that always copies. */
      copying?: (children: Node[]) => Node;
      variant?: Case | undefined;
      /** The key of a tag, which is no field and yet not unknown. */
      tagKey?: string | undefined;
      /** It has fields under other keys, and hands the values that pass `isDeclared` to its closure. */
      renamed?: {
        readonly naming: Naming;
        readonly isDeclared: (source: Keyed) => boolean;
      };
      /** It is `plain`, with rules between some of its fields. `over` puts those on another struct. */
      ruled?: {
        readonly plain: Node<"record">;
        readonly rules: readonly FieldRule[];
        readonly over: (struct: Node) => Node;
      };
      /** A struct like it with other fields, where a plain one would lose something. */
      withFields?: (fields: ReadonlyMap<string, Node>, unknownKeys: UnknownKeys) => Node;
      /** The struct that has the fields of both, or with no `other`, this one, stripping. */
      join?: (other?: Node<"record">) => Node;
    };
    /** A variant or named struct. It knows its instances, and hands plain data to `record`. */
    variant: {
      keys: readonly string[];
      wireKeys: readonly string[];
      info: VariantInfo;
      unknownKeys: UnknownKeys;
      variant: Case;
      record: () => Node;
    };
  };

export interface Choices {
  /** A union, or with a `info`, that of any of its variants, a sum. */
  choice: { layout: () => Layout | undefined; info?: VariantInfo; fallback?: string | undefined };
  /** A sum or named struct in another form. Its children are what it was made of. */
  laidOut: {
    write: OwnPasses["read"];
    arrangement: Arrangement;
    /** For each tag, the Type of the whole input, apart from any JSON forms in it. */
    bodies: ReadonlyMap<unknown, Node>;
    /** What reads a body. */
    reading: (body: Node) => Node;
    /** The same Type, with each body changed before it is read. */
    withBodies: (change: (body: Node) => Node) => Node;
  };
  /** Hands the value to the one node that `select` gives. */
  route: StandIn & { select: (value: unknown, walk: Walk) => Node | typeof FAIL };
}

export interface Conversions extends Each<"tidy" | "jsonText"> {
  step: Args & { step: Callable; expected: string };
  standard: { schema: object };
  withFallback: OwnPasses & { value: unknown };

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
