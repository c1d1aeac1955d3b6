import { modified } from "../../engine/modifier.js";
import { nodeOf } from "../../engine/node.js";
import { demand } from "../../support/errors.js";
import type { OnlyFields } from "../../support/static/types.js";
import { isFunction, isPlain, isString, type Primitive } from "../../support/values.js";
import type { AbsentIf, AnyType, Infer, Input, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import type { Json } from "../../value/data.js";
import type { HasMembers, MembersIn, Part } from "../static/variant.js";
import { withGivenKeys } from "./by-name.js";
import { ownStyle, STYLES } from "./by-style.js";
import type { KeyStyle } from "./styles.js";

type TopKeys<Value> = Value extends Primitive
  ? never
  : Value extends HasMembers
    ? keyof Part<MembersIn<Value>, "output">
    : keyof Value;

/**
 * The Type, read from JSON whose keys are spelled another way, as `encode` then writes them. A style, or a
 * function from each key to the one that is sent, applies at any depth; an object renames the given keys at the top.
 * @example withKeys(struct({ createdAt: date }), "snake_case").parse({ created_at: "2026-01-31T09:00:00Z" })
 */
export function withKeys<T extends AnyType>(
  type: T,
  keys:
    | KeyStyle
    | ((key: string) => string)
    | {
        readonly [
          Key in TopKeys<Infer<T>> & string & OnlyFields<TopKeys<Infer<T>>, Infer<T>>
        ]?: string;
      },
): Type<Input<T> | Json, Infer<T>> & AbsentIf<T>;
export function withKeys(type: AnyType, keys: unknown): unknown {
  const node = nodeOf(type, "withKeys");
  const style = isFunction(keys) ? ownStyle(keys) : STYLES.get(keys);
  if (style) return typeOf(modified(style, node));
  const entries = isPlain(keys) && Object.entries(keys).filter(([, sent]) => sent !== undefined);
  demand(
    entries && entries.every((entry): entry is [string, string] => isString(entry[1])),
    `withKeys: expected one of ${[...STYLES.keys()].join(", ")}, or a function or an object from each key to the one that is sent`,
  );
  return typeOf(withGivenKeys(node, new Map(entries)));
}
