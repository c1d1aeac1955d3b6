// Types that change how another is seen or when it runs.
import { withoutDrafts } from "../../engine/drafts.js";
import { countHoles } from "../../engine/items.js";
import { nodeOf } from "../../engine/node.js";
import { FAIL } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import { isArray, isPlain, isString } from "../../support/values.js";
import type {
  Alike,
  AnyType,
  ExactOptional,
  Infer,
  Input,
  IsInstance,
  Type,
} from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { convertedLike } from "../../value/converted.js";
import { wrapperNode } from "./wrapper.js";

/** The mark that `brand` puts on a static type. */
export interface Brand<Name extends string> {
  readonly "~brand": Readonly<Record<Name, true>>;
}

/**
 * The same Type, whose output the checker tells apart from other values of its kind.
 * @example const UserId = brand(uuid, "UserId")
 */
export function brand<In, Out, Name extends string>(
  type: ExactOptional<In, Out>,
  name: Name,
): ExactOptional<In, Branded<Out, Name>>;
export function brand<T extends AnyType, Name extends string>(
  type: T,
  name: Name,
): Type<Input<T>, Branded<Infer<T>, Name>>;
export function brand(type: AnyType, name: string): unknown {
  demand(isString(name), "brand: expected a name as the second argument");
  return typeOf(
    wrapperNode("label", nodeOf(type, "brand"), (delegate) => ({ brand: name, delegate })),
  );
}

type Branded<Value, Name extends string> = Value extends null | undefined
  ? Value
  : Value & Brand<Name>;

type Frozen<Value> =
  Value extends ReadonlyMap<infer Key, infer Item>
    ? ReadonlyMap<Key, Item>
    : Value extends ReadonlySet<infer Item>
      ? ReadonlySet<Item>
      : Value extends readonly unknown[]
        ? Readonly<Value>
        : Value extends object
          ? IsInstance<Value> extends true
            ? Value
            : Value extends (...args: never) => unknown
              ? Value
              : Readonly<Value>
          : Value;

/**
 * The Type, with a read-only output. An array or plain object is a frozen copy, one level deep.
 * @example readonly(arrayOf(string))
 */
export function readonly<In, Out>(
  type: ExactOptional<In, Out>,
): ExactOptional<Frozen<In>, Frozen<Out>>;
export function readonly<T extends AnyType>(type: T): Type<Frozen<Input<T>>, Frozen<Infer<T>>>;
export function readonly(type: AnyType): unknown {
  return typeOf(
    wrapperNode("readonly", nodeOf(type, "readonly"), (inner) => ({
      delegate: inner,
      converts: true,
      parse(value, walk) {
        const output = withoutDrafts(inner.parse(value, walk), walk);
        if (isArray(output)) return countHoles(output, walk) ? Object.freeze([...output]) : FAIL;
        if (!isPlain(output)) return output;
        const copy = convertedLike(output, { ...output });
        walk.work += Object.keys(copy).length;
        return Object.freeze(copy);
      },
    })),
  );
}

declare const process: { env: { NODE_ENV?: string } };

function inProduction(): boolean {
  try {
    // Bundlers replace exactly this expression; where none has, there may be no `process`.
    return process.env.NODE_ENV === "production";
  } catch {
    return false;
  }
}

/**
 * A check that is skipped when `NODE_ENV` is `"production"`. It must convert and strip nothing.
 * @example arrayOf(number).pipe(devOnly(refine(isSorted)))
 */
export function devOnly<T extends AnyType>(type: T): Alike<T> {
  const node = nodeOf(type, "devOnly");
  demand(
    !node.converts,
    'devOnly: the Type must convert nothing, or production would get other values; a struct needs unknownKeys "keep" or "reject"',
  );
  return typeOf(
    wrapperNode("devOnly", node, (inner) => ({
      parse: (value, walk) => (inProduction() ? value : inner.parse(value, walk)),
    })),
  );
}
