// What a record is made of, besides its fields: how the input spells their keys, and what it builds.
import type { Keyed } from "../../support/values.js";
import type { VariantSignature } from "../../value/variant-info.js";
import type { Node } from "../node.js";
import type { Rewrite } from "../rewrite.js";
import type { Walk } from "../walk.js";

export type UnknownKeys = "strip" | "keep" | "reject";

/** The key under which one field is sent, in place of its declared key. */
export interface Rename {
  readonly sent: string;
  /** True for a key that the user gave. Its declared key is then read only if no field is renamed in the input. */
  readonly isExclusive: boolean;
  /** Other spellings, such as that of a style further out. They are read, and never written. */
  readonly aliases: readonly string[];
}

/** How the input spells the keys of a record or a variant. */
export interface Spelling {
  /** For each field, the key that is read first, and that is written. */
  readonly wireKeys: readonly string[];
  /** By declared key. A field with no entry has not been renamed. */
  readonly renames: ReadonlyMap<string, Rename>;
  /** All the other keys under which a field may be found, declared keys included. */
  readonly aliases: readonly string[];
  /** If there are aliases, gives for each field the key that one input has used. */
  readonly choose: ((source: Keyed) => readonly string[]) | undefined;
}

/** Makes an output from the outputs of the fields, or gives `FAIL`. */
export type Build = (values: unknown[], source: Keyed, walk: Walk) => unknown;

/** A struct builds a plain object. */
export interface ObjectBuilder {
  readonly as: "plain object";
  /** The output's keys. A writer's are the wire keys of the struct that it writes. */
  readonly keys: readonly string[];
  /** If false, an input that needs no change is itself the output. */
  readonly alwaysCopies: boolean;
}

export interface CustomBuilder {
  readonly as: "custom";
  readonly build: Build;
}

/** How the instances of one variant or named struct are built, and recognised. */
export interface VariantBuilder {
  /** It is "custom" where the class is not made by `define`: a user's subclass, Maybe or Result. */
  readonly as: "mutable class" | "frozen class" | "plain variant" | "custom";
  readonly info: VariantSignature;
  readonly unknownKeys: UnknownKeys;
  readonly build: (values: unknown[], source: unknown, walk: Walk) => unknown;
  /** The user's rule between the members, which `build` runs. */
  readonly rule?: Node | undefined;
  /** Whether `build` runs a constructor of the user's. */
  readonly callsUser?: boolean;
  /** Whether a value was built here, and so has checked members. Maybe and Result never know that. */
  owns?: (value: object) => boolean;
  /** For a plain variant, gives the Type that checks the outputs of it, or of its sum. */
  readonly outputsOf?: (node: Node<"sum" | "variant">, outputOf: Rewrite) => Node;
  /** The prototype of a class that `define` made. Generated code builds frozen instances on it. */
  readonly prototype?: object;
}

export type Builder = ObjectBuilder | CustomBuilder | VariantBuilder;

/** A rule between some fields of a struct. It is given an object with just those. */
export interface FieldRule {
  readonly keys: readonly string[];
  readonly rule: Node;
}
