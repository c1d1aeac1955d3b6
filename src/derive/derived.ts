// Structs made from other structs.
import { firstChild, isParameter, unwrap } from "../engine/inspect.js";
import { modifierNode } from "../engine/modifier.js";
import { findNode, nodeOf, type Node } from "../engine/node.js";
import { OPTIONAL } from "../engine/primitives.js";
import { reaches } from "../engine/traverse.js";
import { refuseAbsence } from "../issues/fault.js";
import {
  readFields,
  type FieldInputs,
  type FieldOutputs,
  type Fields,
} from "../kinds/records/struct.js";
import { never } from "../kinds/scalars/basic.js";
import { literalNode } from "../kinds/scalars/exact.js";
import { optionalNode } from "../kinds/wrappers/absence.js";
import { wrapperNode } from "../kinds/wrappers/wrapper.js";
import type { IsNamedStruct, MembersIn, Part } from "../sum/static/variant.js";
import { demand } from "../support/errors.js";
import type { KeysOfAny, OnlyFields } from "../support/static/types.js";
import { isString } from "../support/values.js";
import type {
  AbsentIf,
  AnyType,
  ExactType,
  Flat,
  HasCases,
  Infer,
  Input,
  Primitive,
  Type,
} from "../type/static.js";
import { typeOf } from "../type/type.js";
import { printKey } from "../value/print.js";
import { keysOfAll, reshaped, type FieldMap } from "./reshape.js";

/** Applies `change` to the named fields, or to all of them, and `others` to the rest. */
function select(
  place: string,
  type: unknown,
  keys: readonly unknown[] | undefined,
  change: (field: Node) => Node | undefined,
  others = (field: Node): Node | undefined => field,
): never {
  const checkKeys = (known: readonly string[]) => {
    for (const key of keys ?? []) {
      demand(isString(key), `${place}: expected each key as its own argument`);
      demand(
        known.includes(key),
        `${place}: the struct has no key ${printKey(key)}; it has ${known.join(", ")}`,
      );
    }
  };
  const changeAll = (fields: FieldMap) =>
    [...fields].flatMap(([key, field]): [string, Node][] => {
      const next = (keys?.includes(key) ?? true) ? change(field) : others(field);
      return next ? [[key, next]] : [];
    });
  const keepsFields = place === "required";
  return typeOf(
    reshaped(nodeOf(type, place), { name: place, keepsFields, change: changeAll, checkKeys }),
  );
}

type Without<Value, Keys> = { [Key in keyof Value as Key extends Keys ? never : Key]: Value[Key] };
type Only<Value, Keys> = { [Key in keyof Value as Key extends Keys ? Key : never]: Value[Key] };
/** What a struct that is derived from a variant or named struct has of it: the tag and the members. */
type AsData<Value, In = never> =
  Value extends IsNamedStruct<{ readonly output: infer Members }>
    ? Members
    : Value extends HasCases<infer F extends { readonly tag: string }>
      ? Only<Value, F["tag"]> & Part<MembersIn<Value>, "output">
      : Value extends { readonly "~payloads": unknown }
        ? Only<Value, "type" | "value" | "error">
        : Value extends string
          ? TagOfName<Value, Extract<In, Record<string, string>>>
          : Value;

/** From a plain enum, a struct has the tag, as one of the enum's inputs does. */
type TagOfName<Name, Tagged> = [Tagged] extends [never] ? Name : Tagged;

/** A derived struct takes no variant's bare name. */
type DataIn<T extends AnyType> = Exclude<AsData<Input<T>>, string>;

/** A Type that is held to an interface shows its keys on the output alone. */
type KeyOf<T extends AnyType> = (keyof Keyholder<T> | KeysOfAny<AsData<Keyholder<T>>>) &
  string &
  OnlyFields<KeysOfAny<AsData<Keyholder<T>>>, AsData<Infer<T>>>;
type Keyholder<T extends AnyType> = unknown extends Input<T> ? Infer<T> : Input<T>;

/**
 * Each struct of a union is changed by itself, and what is beside them stays: `null`, or a list in another JSON form.
 * So to pick `"id"` of `{ id: 1; a: 2 } | { id: 3; b: 4 } | null` gives `{ id: 1 } | { id: 3 } | null`.
 */
type Reshaped<Value, How, Keys, Added = {}> = Value extends Primitive | readonly unknown[]
  ? Value
  : How extends "pick"
    ? Flat<Only<Value, Keys>>
    : How extends "omit"
      ? Flat<Without<Value, Keys> & Added>
      : How extends "partial"
        ? Loosened<Value, Keys>
        : Tightened<Value, Keys>;

type Derived<T extends AnyType, How, Keys> = Type<
  Reshaped<DataIn<T>, How, Keys>,
  Reshaped<AsData<Infer<T>, Input<T>>, How, Keys>
> &
  AbsentIf<T>;

/**
 * The struct with more fields, which replace those of the same name. Its refinements stay.
 * @example extend(User, { role: string })
 */
export function extend<T extends AnyType, F extends Fields>(
  type: T,
  fields: F,
): Type<
  Reshaped<DataIn<T>, "omit", keyof F, FieldInputs<F>>,
  Reshaped<AsData<Infer<T>, Input<T>>, "omit", keyof F, FieldOutputs<F>>
> &
  AbsentIf<T> {
  demand(
    !findNode(fields, "extend"),
    "extend: expected an object of fields; to join two structs, use intersection",
  );
  const added = readFields(fields, "extend");
  const change = (own: FieldMap) => [...own, ...added];
  return typeOf(reshaped(nodeOf(type, "extend"), { name: "extend", keepsFields: true, change }));
}

const drop = () => undefined;

/**
 * The struct with only the given keys.
 * @example pick(User, "id", "name")
 */
export const pick = <T extends AnyType, Keys extends KeyOf<T> = never>(
  type: T,
  ...keys: Keys[]
): Derived<T, "pick", Keys> => select("pick", type, keys, (field) => field, drop);

/**
 * The struct without the given keys.
 * @example omit(User, "password")
 */
export const omit = <T extends AnyType, Keys extends KeyOf<T> = never>(
  type: T,
  ...keys: Keys[]
): Derived<T, "omit", Keys> => select("omit", type, keys, drop);

type Loosened<Value, Keys> = Flat<
  { [Key in keyof Value]?: Key extends Keys ? Value[Key] | undefined : unknown } & Without<
    Value,
    Keys
  >
>;
/** The first part only keeps the keys in their declared order. */
type Tightened<Value, Keys> = Flat<
  { [Key in keyof Value]?: unknown } & Without<Value, Keys> & {
      [Key in keyof Only<Value, Keys>]-?: Exclude<Only<Value, Keys>[Key], undefined>;
    }
>;

/**
 * The struct with the given keys, or all, made optional. Their defaults no longer apply.
 * @example partial(User).parse({}) // {}
 */
export const partial = <T extends AnyType, Keys extends KeyOf<T> = KeyOf<T>>(
  type: T,
  ...keys: Keys[]
): Derived<T, "partial", Keys> =>
  select("partial", type, keys.length ? keys : undefined, optionalNode);

function requiredNode(field: Node): Node {
  if (field.kind === "admitting" && !field.admits.includes(null))
    return requiredNode(firstChild(field));
  if (field.holds?.(undefined) === false) return field;
  return wrapperNode("required", field, (inner) => ({
    delegate: inner,
    primitives: inner.primitives & ~OPTIONAL,
    print: () => inner.print().replace(/ \| undefined$/, ""),
    parse(value, walk) {
      // A step, or `coerce` on a blank, may give `undefined` for a value that was there.
      const output = value === undefined ? value : inner.parse(value, walk);
      return output === undefined ? refuseAbsence(walk) : output;
    },
  }));
}

/**
 * The struct with the given keys, or all, required: neither absent nor `undefined`.
 * @example required(Draft, "title")
 */
export const required = <T extends AnyType, Keys extends KeyOf<T> = KeyOf<T>>(
  type: T,
  ...keys: Keys[]
): Derived<T, "required", Keys> =>
  select("required", type, keys.length ? keys : undefined, requiredNode);

function namesOfKeys(type: Node): Node {
  const keys = keysOfAll(type, "keyOf");
  return keys.length ? literalNode(keys) : nodeOf(never, "keyOf");
}

/**
 * The name of one of a struct's keys.
 * @example keyOf(User).is("name") // true
 */
export function keyOf<T extends AnyType>(type: T): ExactType<KeyOf<T>> {
  const node = unwrap(nodeOf(type, "keyOf"));
  // An option that is a parameter has keys only once it has its argument.
  const waits = reaches(
    node,
    (part) => (part.role === "container" ? [] : part.children),
    isParameter,
  );
  return typeOf(waits ? modifierNode({ resolve: namesOfKeys }, [node]) : namesOfKeys(node));
}
