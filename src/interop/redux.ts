import { parseWith } from "../engine/execute.js";
import { hasFields } from "../engine/inspect.js";
import { nodeOf, type Node } from "../engine/node.js";
import { demand } from "../support/errors.js";
import { readField } from "../support/properties.js";
import { isFunction, isRecord, isString, type Keyed } from "../support/values.js";
import type { AnyType, Infer } from "../type/static.js";
import { toData } from "../value/data.js";
import { signatureOf } from "../value/converted.js";
import {
  attributesOf,
  belongsTo,
  infoOf,
  type Instance,
  type VariantInfo,
} from "../value/variant-info.js";

/**
 * Whether a value is a variant of any sum, a named struct, a Maybe or a Result.
 * @example serializableCheck: { isSerializable: (value) => isPlain(value) || isVariant(value) }
 */
export const isVariant = (value: unknown): boolean => infoOf(value) !== undefined;

const MOVED = "~members";

/** The variant behind each plain action, so that nothing is converted twice on the way to a reducer. */
const originals = /* @__PURE__ */ new WeakMap<object, Instance>();

/** In JSON form where there is one, so that a recorded action can be replayed. */
function plainMembers(variant: Instance, info: VariantInfo): unknown {
  try {
    return toData(info.encodeInFull(variant));
  } catch {
    return attributesOf(variant);
  }
}

/**
 * A Redux middleware that turns a dispatched variant into a plain `{ type, ... }`. Put it first.
 * @example configureStore({ reducer, middleware: (defaults) => defaults().prepend(plainActions) })
 */
export const plainActions =
  () =>
  (next: (action: unknown) => unknown) =>
  (action: unknown): unknown => {
    const info = infoOf(action);
    if (info?.sum.tag === undefined) return next(action);
    const variant = action as Instance; // It has a VariantInfo.
    const members = plainMembers(variant, info) as Keyed;
    // Redux needs `type` for itself, so a member of that name travels under a reserved key.
    const moved = info.keys.includes("type") && { [MOVED]: { type: members.type } };
    const plain = { ...members, ...moved, type: info.name, [info.sum.tag]: info.name };
    originals.set(plain, variant);
    return next(plain);
  };

/** Under another tag, `type` is there for Redux alone, and a sum that rejects unknown keys must not see it. */
function withoutReduxType(action: Keyed, tag: string, variant: Node): Keyed {
  const { [MOVED]: moved, ...data } = action;
  if (isRecord(moved)) return { ...data, type: moved.type };
  if (tag !== "type" && !(hasFields(variant) && variant.keys.includes("type"))) delete data.type;
  return data;
}

/**
 * A Redux reducer for a sum of actions. It revives plain actions, throws on one whose members do
 * not fit, and returns the state for any other action.
 * @example reducer(Action, 0, (count, action) => action.match({ add: ({ by }) => count + by, reset: 0 }))
 */
export function reducer<Action extends AnyType & { readonly "~family": unknown }, State>(
  actions: Action,
  initial: State,
  reduce: (state: State, action: Infer<Action>) => NoInfer<State>,
): (state: State | undefined, action: { readonly type: string } | Infer<Action>) => State {
  const node = nodeOf(actions, "reducer");
  const sum = node.kind === "sum" ? node.info : undefined;
  demand(
    sum?.tag !== undefined && isFunction(reduce),
    "reducer: expected a sum, the initial state and a function",
  );
  const { tag } = sum;
  return function reducing(state = initial, given): State {
    // The variants of a plain enum are strings, which React's `useReducer` takes as actions.
    const sent: unknown = sum.isPlain && sum.isEnum && isString(given) ? { [tag]: given } : given;
    if (!isRecord(sent)) return state;
    const action = originals.get(sent) ?? sent;
    const source = signatureOf(action, sum);
    const variant = node.children[sum.positions.get(readField(action, tag) as string) ?? -1];
    if (!variant || (source && !belongsTo(source, sum))) return state;
    const input = source ? action : withoutReduxType(action, tag, variant);
    // The sum gives its own variants.
    return reduce(state, parseWith(node, input, reducing, undefined, sum.name) as Infer<Action>);
  };
}
