// What a Type is inside: data plus one closure. Everything but validation is a walk over the data.
import { DefinitionError } from "../support/errors.js";
import { isArray, isFunction, isObject, kindOf } from "../support/values.js";
import type { Shape } from "../value/shape.js";
import type { Run } from "./walk.js";

export type UnknownKeys = "strip" | "keep" | "reject";

export type Predicate = (value: unknown) => boolean | undefined;

export interface Node {
  /** Mostly the name of the export that makes it. */
  readonly kind: string;
  /** The compiler may swap this for generated code that behaves the same. */
  run: Run;
  /** As a TypeScript type. */
  readonly print: () => string;
  readonly children: readonly Node[];
  /** A step's, format's or sum's name. */
  readonly name: string;
  /** What it was declared with besides Types: a literal's values, a check's bound, a default. */
  readonly args: readonly unknown[];
  /** Whether an output can be anything but the input itself. Stripping counts. */
  readonly converts: boolean;
  /** See passes.ts. */
  readonly passes: number;
  /** The same Type over other children. */
  readonly rebuild?: (children: Node[]) => Node;
  /** The Type that a wrapper hands its input to, unchanged, before doing anything else. */
  readonly lead?: Node;
  /** The Type that a lazy one stands for. */
  readonly force?: () => Node;
  /** For a leaf that converts nothing: whether it accepts a value. Runs no code of the user's. */
  readonly holds?: (value: unknown) => boolean;
  /** A struct's or variant's keys, one for each child. */
  readonly keys?: readonly string[];
  readonly unknownKeys?: UnknownKeys;
  /** A variant's shape. */
  readonly shape?: Shape;
  /** Behaviour that only a few kinds have. */
  readonly hooks?: Hooks;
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

export interface Hooks {
  /** For a container: `Container.of(Item)`. */
  readonly of?: (item: Node) => Node;
  /** Whether `other` accepts all that this does. */
  readonly within?: (other: Node) => boolean;
  /** For a stand-in within a reader or writer: the Type that it stands for. */
  readonly original?: Node;
  /** For a variant: the Type that reads its members from plain data. */
  readonly data?: () => Node;
  /** For a struct: the struct of other fields. Core code cannot import that function. */
  readonly struct?: (fields: ReadonlyMap<string, Node>, unknownKeys: UnknownKeys) => Node;
}

type Spec = Pick<Node, "kind" | "run"> & Partial<Node>;

const NONE: readonly never[] = [];

function printName(this: Node): string {
  return this.name;
}

/** All nodes get the same fields in the same order, which keeps reading them fast. */
export const createNode = (spec: Spec): Node => ({
  kind: spec.kind,
  run: spec.run,
  print: spec.print ?? printName,
  children: spec.children ?? NONE,
  name: spec.name ?? spec.kind,
  args: spec.args ?? NONE,
  converts: spec.converts ?? spec.children?.some((child) => child.converts) ?? false,
  passes: spec.passes ?? 0,
  rebuild: spec.rebuild,
  lead: spec.lead,
  force: spec.force,
  holds: spec.holds,
  keys: spec.keys,
  unknownKeys: spec.unknownKeys,
  shape: spec.shape,
  hooks: spec.hooks,
  type: undefined,
  methods: undefined,
  heat: 0,
  test: undefined,
  keeps: undefined,
});

export const findNode = (type: unknown): Node | undefined =>
  isObject(type) || isFunction(type) ? (type as { "~node"?: Node })["~node"] : undefined;

function remedyFor(given: unknown): string {
  if ("~standard" in Object(given)) return "use fromStandard for a schema of another library";
  if (isArray(given)) return "pass each Type as its own argument, or use tuple or schema";
  if (given === Date) return "use date; for another class, use instanceOf(Class) or schema(Class)";
  return isFunction(given)
    ? "call it if it makes a Type; for a class, use instanceOf(Class) or schema(Class)"
    : "use struct, literal or schema to make one";
}

/** @param place Where the user wrote it, for the error. */
export function nodeOf(type: unknown, place: string): Node {
  const node = findNode(type);
  if (node) return node;
  throw new DefinitionError(`${place}: expected a Type, got ${kindOf(type)}; ${remedyFor(type)}`);
}

export const nodesOf = (types: readonly unknown[], place: string): Node[] =>
  types.map((type, i) => nodeOf(type, `${place}, argument ${i + 1}`));

export const printAll = (nodes: readonly Node[], separator = ", "): string =>
  nodes.map((node) => node.print()).join(separator);

/** In parentheses where an operator or a `[]` would otherwise bind to a part of it. */
export function printOperand(node: Node): string {
  const text = node.print();
  let outer = text.replace(/"(\\.|[^"\\])*"/g, "");
  for (let inner = ""; inner !== outer;)
    [inner, outer] = [outer, outer.replace(/[(<[{][^()<>[\]{}]*[)>\]}]/g, "")];
  return outer.includes(" ") ? `(${text})` : text;
}

/** The Type that first sees a value given to `node`. */
export function leadOf(node: Node): Node {
  // A lazy Type may stand for itself.
  for (let hops = 0, next; hops < 100 && (next = node.lead ?? node.force?.()); hops++) node = next;
  return node;
}

export const fieldsOf = ({ keys = NONE, children }: Node): Map<string, Node> =>
  new Map(keys.map((key, i) => [key, children[i] as Node]));

/** `node` over other children, or `node` itself if they are the same. */
export const withChildren = (node: Node, children: Node[]): Node =>
  node.rebuild && children.some((child, i) => child !== node.children[i])
    ? node.rebuild(children)
    : node;

export const firstChild = (node: Node): Node => node.children[0] as Node;

/** Whether a Type hands an object, as it is, to its children to decide on. */
export const delegates = ({ kind }: Node): boolean =>
  [
    "union",
    "intersection",
    "optional",
    "exactOptional",
    "nullable",
    "nullish",
    "withDefault",
  ].includes(kind);
