// Whether a member of a plain sum holds `self`. One that does not is left as it is. It so keeps its name, by which
// a declaration file prints a type that holds itself.
//
// The search goes level by level. Each part is in a list of one, so that `unknown` cannot absorb the others.
// For `{ note: unknown; kids: SelfOutput[] }`:
//
//   level 1    [{ note: unknown; kids: SelfOutput[] }]
//   level 2    [unknown] | [SelfOutput[]]
//   level 3    [SelfOutput], which ends it
import type { IsGeneric, KeysOfAny, NamedKeys } from "../../support/static/types.js";
import type { HasCases, IsSettled, Primitive } from "../../type/static.js";
import type { Placeholder } from "./members.js";

interface SelfFound {
  readonly "~found": true;
}

type ItemsIn<List> = { [I in keyof List]-?: [List[I]] }[number & keyof List];

type EachAt<Value, Key> = Key extends keyof Value ? [Value[Key]] : never;

/** Beside an index signature, `keyof` no longer has the keys that are spelled out. */
type FieldsIn<Value> =
  | EachAt<Value, keyof Value>
  | (string extends keyof Value ? EachAt<Value, NamedKeys<Value>> : never);

/** These are the parts that `Bind` goes into. */
type PartsIn<Value> = Value extends Primitive
  ? never
  : Value extends HasCases
    ? Value extends { "~arguments"(): infer Arguments }
      ? ItemsIn<Arguments>
      : never
    : Value extends Placeholder<unknown>
      ? SelfFound
      : Value extends readonly unknown[]
        ? ItemsIn<Value>
        : Value extends Record<string, unknown>
          ? FieldsIn<Value>
          : Value extends { readonly "~payloads": unknown }
            ? EachAt<Value, "value" | "error">
            : Value extends Iterable<infer Item>
              ? [Item]
              : never;

/** What the search needs to know of the sum. */
export interface OwnVariants {
  readonly tagged: unknown;
  readonly union: unknown;
}

/** A lazy member may lead back to the sum. Reading the members of that would go in a circle. */
type PartsButOwn<Value, Own extends OwnVariants> = Value extends Own["tagged"]
  ? keyof Value extends KeysOfAny<Extract<Own["union"], Pick<Value, keyof Own["tagged"]>>>
    ? never
    : PartsIn<Value>
  : PartsIn<Value>;

/** A type parameter holds no `self`, and nor does what a sum accepts. */
type NextLevel<Level, Own extends OwnVariants> = Level extends [infer Value]
  ? IsGeneric<Value, Own> extends true
    ? never
    : IsSettled<Value> extends true
      ? never
      : PartsButOwn<Value, Own>
  : never;

/** A type that holds itself has no last level, so the search ends after this many. */
type MaxLevels = 24;

type SearchLevels<Level, Own extends OwnVariants, Done extends unknown[]> = [Level] extends [never]
  ? false
  : SelfFound extends Level
    ? true
    : Done["length"] extends MaxLevels
      ? false
      : SearchLevels<NextLevel<Level, Own>, Own, [...Done, 0]>;

export type HoldsSelf<Value, Own extends OwnVariants> = SearchLevels<
  NextLevel<[Value], Own>,
  Own,
  []
>;
