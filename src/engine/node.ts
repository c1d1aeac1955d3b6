// What a Type is inside: typed data, and one closure. Everything but validation is a pass over the data.
import { DefinitionError, demand } from "../support/errors.js";
import { isArray, isFunction, kindOf } from "../support/values.js";
import type { Discriminated, Kind, KindsByRole, Payloads } from "./kinds.js";
import type { Locate, TraceBack } from "./sent-paths.js";
import type { Parser } from "./walk.js";

/** Copies of the library work together only if theirs is the same. So do the registered symbols. */
const VERSION = 3;

export type Predicate = (value: unknown) => boolean | undefined;

/** What code may ask of any node, so that it needs no list of kinds. */
interface Traits {
  readonly role: keyof KindsByRole;
  /** Whether an output can be anything but the input itself. Stripping counts. */
  readonly converts: boolean;
  /** Whether it, or a part of it, may run a function of the user's. */
  readonly callsUser: boolean;
  /** The primitives that it gives back unchanged, and whether it may be absent: see primitives.ts. */
  readonly primitives: number;
  /** Whether, as a field, its key must be there, even if to hold `undefined`. */
  readonly needsKey?: boolean | undefined;
  /** Whether what it accepts has items in order, or parts under keys. */
  readonly structure?: "list" | "keyed" | undefined;
  /** The Type that it hands its input to, unchanged, before doing anything else. */
  readonly delegate?: Node | undefined;
  /** Whether it hands an object, as it is, to its children to decide on. */
  readonly forwards?: boolean;
  /** Whether its children are its own affair, which no rewriting enters. */
  readonly sealed?: boolean;
  /** For a leaf or rule that converts nothing and runs no code of the user's: its verdict. */
  readonly holds?: (value: unknown) => boolean;
  /**
   * Is there if a part of its output may have been sent under another key or index. The nodes that
   * move parts bring it and their holders inherit it, so a bundle with none of them lacks that code.
   */
  readonly traceBack?: TraceBack | undefined;
  /** Where a part of its output was in its input, for a kind that sent-paths.ts does not know. */
  readonly locate?: Locate | undefined;
  /** Tells a union's options apart by a tag. Only a literal brings it, so other bundles lack it. */
  readonly discriminate?: ((options: readonly Node[]) => Discriminated | undefined) | undefined;
  /** Whether `other` accepts all that this does. */
  readonly within?: ((other: Node) => boolean) | undefined;
}

interface Common extends Traits {
  /** The compiler may swap this for generated code that behaves the same. */
  parse: Parser;
  /** As a TypeScript type. */
  readonly print: () => string;
  readonly children: readonly Node[];
  /** A rule's, step's or sum's name. */
  readonly name: string;
  /** The same Type over other children. */
  readonly rebuild?: ((children: Node[]) => Node) | undefined;
}

interface State {
  readonly version: number;
  /** The public object, once there is one. */
  type?: object;
  /** Its detached methods, once they are asked for. */
  methods?: object;
  /** The compiler's count of calls; negative once it has dealt with this node. */
  heat: number;
  /** A generated `is`, which gives `undefined` when it cannot tell. */
  test?: Predicate | undefined;
  /** A generated shortcut for `parse`: true only if the output would be the input itself. */
  keeps?: Predicate | undefined;
}

export type Node<Kinds extends Kind = Kind> = {
  [K in Kinds]: { readonly kind: K } & Common & State & Readonly<Payloads[K]>;
}[Kinds];

/** What a kind says of itself. Traits that it leaves out are the usual ones, or its children's. */
export type Spec<K extends Kind> = Partial<Common> & Payloads[K];

function printName(this: Node): string {
  return this.name;
}

const OTHER_VERSION = "the Type is from another version of sumguard; use fromStandard";

const refuseVersion = () => {
  demand(false, OTHER_VERSION);
};

const NONE: readonly Node[] = [];

export function createNode<Role extends keyof KindsByRole, K extends KindsByRole[Role]>(
  role: Role,
  kind: K,
  spec: Spec<K> & { parse: Parser },
): Node<K> {
  const { children = NONE } = spec;
  const usual = {
    kind,
    role,
    print: printName,
    children,
    name: kind,
    converts: role === "conversion" || children.some((child) => child.converts),
    callsUser: children.some((child) => child.callsUser),
    discriminate: children.find((child) => child.discriminate)?.discriminate,
    traceBack: children.find((child) => child.traceBack)?.traceBack,
    primitives: 0,
    version: VERSION,
    type: undefined,
    methods: undefined,
    heat: 0,
    test: undefined,
    keeps: undefined,
    // Version 0.1.0 checks no version, and this is what it calls.
    run: refuseVersion,
  };
  return Object.assign(usual, spec);
}

/** The node of a Type of any version. */
const anyNode = (type: unknown) => (type as { "~node"?: Node } | null | undefined)?.["~node"];

export const isOwnType = (type: unknown): boolean => anyNode(type)?.version === VERSION;

/** @param place Where the user wrote it, for the error. */
export function findNode(type: unknown, place: string): Node | undefined {
  const node = anyNode(type);
  if (node && node.version !== VERSION) demand(false, `${place}: ${OTHER_VERSION}`);
  return node;
}

function remedyFor(given: unknown): string {
  if ("~standard" in Object(given)) return "use fromStandard for a schema of another library";
  if (isArray(given)) return "pass each Type as its own argument, or use tuple or schema";
  if (given === Date) return "use date; for another class, use instanceOf(Class) or schema(Class)";
  return isFunction(given)
    ? "call it if it makes a Type; for a class, use instanceOf(Class) or schema(Class)"
    : "use struct, literal or schema to make one, or enum for a TypeScript enum";
}

export function nodeOf(type: unknown, place: string): Node {
  const node = findNode(type, place);
  if (node) return node;
  throw new DefinitionError(`${place}: expected a Type, got ${kindOf(type)}; ${remedyFor(type)}`);
}

export const nodesOf = (types: readonly unknown[], place: string): Node[] =>
  types.map((type, i) => nodeOf(type, `${place}, argument ${i + 1}`));
