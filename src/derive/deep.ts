// Changing every struct in a Type, at any depth.
import { isParameter } from "../engine/inspect.js";
import {
  declarationRewriter,
  modifierNode,
  resolvedOf,
  type Modifier,
} from "../engine/modifier.js";
import { nodeOf, type Node } from "../engine/node.js";
import { fieldsOf, isStruct, type Struct } from "../engine/records/record.js";
import type { UnknownKeys } from "../engine/records/types.js";
import type { Rewrite } from "../engine/rewrite.js";
import { reaches } from "../engine/traverse.js";
import { renamedStruct } from "../kinds/records/renames.js";
import { optionalNode } from "../kinds/wrappers/absence.js";
import { demand } from "../support/errors.js";
import type { Failure, Just, Success } from "../result/static.js";
import type {
  Alike,
  AnyAbsent,
  AnyType,
  ExactOptional,
  Infer,
  Input,
  IsInstance,
  IsSettled,
  Primitive,
  Type,
} from "../type/static.js";
import { typeOf } from "../type/type.js";
import { insideOf, putBack, type Derivation } from "./modifiers.js";
import { lostRule } from "./reshape.js";

/** Whether a step runs a function of the user's on the whole value. */
const readsFields = (step: Node): boolean =>
  step.kind === "refine" ||
  step.kind === "step" ||
  (step.role === "wrapper" && step.children.some(readsFields));

/** What to do with a parameter depends on its argument, and so does whether a pipe's functions may follow that. */
function mustWait(type: Node): boolean {
  const node = resolvedOf(type);
  if (node.kind !== "compose") return isParameter(node);
  return readsFields(node) && reaches(node, ({ children }) => children, isParameter);
}

/** The pass that gives every struct in a Type to `change`, at any depth. */
function deeply(derivation: Derivation, change: (struct: Struct, rewrite: Rewrite) => Node) {
  const later: Modifier = {
    resolve: (type) => (mustWait(type) ? type : pass(type)),
  };

  function replace(node: Node, rewrite: Rewrite): Node | undefined {
    if (mustWait(node)) return modifierNode(later, [node]);
    if (isStruct(node)) return change(node, rewrite);
    // Loosening what must not fit would tighten the whole. A sum stays whole, with all that is around it.
    if (node.kind === "not" || resolvedOf(node).sealed) return node;
    if (node.kind === "compose") {
      // Any step may hold structs, and not only the first.
      const changed = node.children.findIndex((step) => rewrite(step) !== step);
      if (changed >= 0) derivation.checkSteps(node.children.slice(changed));
      return undefined;
    }
    const inner = insideOf(node);
    return inner && putBack(node, rewrite(inner), derivation, node.children.slice(1).map(rewrite));
  }

  const pass: Rewrite = declarationRewriter(replace, { isIdempotent: true });
  return pass;
}

function withEachField(struct: Struct, change: Rewrite, unknownKeys: UnknownKeys): Node {
  const fields = [...fieldsOf(struct)].map(([key, field]) => [key, change(field)] as const);
  return renamedStruct(new Map(fields), unknownKeys, struct.spelling.renames);
}

const loosenAll = /* @__PURE__ */ deeply(
  {
    name: "deepPartial",
    keepsFieldTypes: false,
    checkSteps(steps) {
      demand(!steps.some(readsFields), lostRule("deepPartial"));
    },
  },
  (struct, rewrite) =>
    withEachField(struct, (field) => optionalNode(rewrite(field)), struct.unknownKeys),
);

/**
 * Every object in `Value`, with its keys optional. It goes into lists, Maps, Sets, Maybe and Result, and into
 * each field. A hash keeps its keys, and variants and instances of classes stay whole.
 * So `{ at: Date; rows: { id: string }[] }` becomes `{ at?: Date; rows?: { id?: string }[] }`.
 */
export type DeepPartial<Value> = IsSettled<Value> extends true ? Value : PartialOne<Value>;

type PartialOne<Value> = Value extends Primitive | ((...args: never) => unknown)
  ? Value
  : Value extends Map<infer Key, infer Item>
    ? Map<Key, DeepPartial<Item>>
    : Value extends ReadonlyMap<infer Key, infer Item>
      ? ReadonlyMap<Key, DeepPartial<Item>>
      : Value extends Set<infer Item>
        ? Set<DeepPartial<Item>>
        : Value extends ReadonlySet<infer Item>
          ? ReadonlySet<DeepPartial<Item>>
          : Value extends readonly unknown[]
            ? PartialItems<Value>
            : Value extends object
              ? Value extends { readonly "~payloads": unknown }
                ? PartialPayload<Value>
                : PartialFields<Value>
              : Value;

/** An array is written as one, not mapped, so that a recursive type is expanded only on demand. */
type PartialItems<List extends readonly unknown[]> = List[number][] extends List
  ? List extends unknown[]
    ? DeepPartial<List[number]>[]
    : readonly DeepPartial<List[number]>[]
  : { [I in keyof List]: DeepPartial<List[I]> };

type PartialPayload<Value> =
  Value extends Just<infer Held>
    ? Just<DeepPartial<Held>>
    : Value extends Success<infer Held>
      ? Success<DeepPartial<Held>>
      : Value extends Failure<infer Held>
        ? Failure<DeepPartial<Held>>
        : Value;

type PartialFields<Value> =
  IsInstance<Value> extends true
    ? Value
    : [string, {}] extends [keyof Value, Value]
      ? { [Key in keyof Value]: DeepPartial<Value[Key]> }
      : { [Key in keyof Value]?: DeepPartial<Value[Key]> | undefined };

/**
 * The Type with the keys of every struct in it made optional. Sums and named structs stay whole.
 * @example deepPartial(Settings)
 */
export function deepPartial<T extends AnyAbsent>(
  type: T,
): ExactOptional<DeepPartial<Input<T>>, DeepPartial<Infer<T>>>;
export function deepPartial<T extends AnyType>(
  type: T,
): Type<DeepPartial<Input<T>>, DeepPartial<Infer<T>>>;
export function deepPartial(type: AnyType): unknown {
  return typeOf(loosenAll(nodeOf(type, "deepPartial")));
}

const tightenAll = /* @__PURE__ */ deeply(
  { name: "deepStrict", keepsFieldTypes: true, checkSteps: () => undefined },
  (struct, rewrite) => withEachField(struct, rewrite, "reject"),
);

/**
 * The Type with every struct in it rejecting unknown keys. Sums and named structs keep their own option.
 * @example deepStrict(Config)
 */
export function deepStrict<T extends AnyAbsent>(type: T): Alike<T>;
export function deepStrict<T extends AnyType>(type: T): Type<Input<T>, Infer<T>>;
export function deepStrict(type: AnyType): unknown {
  return typeOf(tightenAll(nodeOf(type, "deepStrict")));
}
