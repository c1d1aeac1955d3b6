// The Types of particular values and classes.
import { interned } from "../../engine/intern.js";
import { createNode, type Node } from "../../engine/node.js";
import { NULL, OPTIONAL, passes } from "../../engine/primitives.js";
import { FAIL, refuse } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import {
  isArray,
  isDate,
  isFunction,
  isIterable,
  isMap,
  isObject,
  isRecord,
  isSet,
  isString,
  prototypeOf,
  type Class,
} from "../../support/values.js";
import type { AnyType, ExactType, Primitive, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { print } from "../../value/print.js";
import { iterableNode } from "../collections/iterable.js";
import { leafNode } from "../leaf.js";

export function literalNode(given: readonly unknown[]): Node {
  const members = new Set(given);
  const values = [...members];
  return leafNode(
    "literal",
    (value) => members.has(value),
    {
      args: values,
      passes: (members.has(null) ? NULL : 0) | (members.has(undefined) ? OPTIONAL : 0),
      print: () => values.map((value) => print(value)).join(" | "),
      hooks: {
        within: (other) =>
          values.every(
            (value) =>
              passes(other.passes, value) || (other.kind === "literal" && other.holds?.(value)),
          ),
      },
    },
    "invalid_value",
  );
}

/**
 * One of the given primitives, compared as a Set does.
 * @example literal("open", "closed")
 */
export function literal<const Values extends readonly Primitive[]>(
  ...values: Values
): ExactType<Values[number]> {
  demand(values.length, "literal: needs at least one value");
  demand(
    !values.some((value) => isObject(value) || isFunction(value)),
    "literal: takes primitives, each as its own argument; spread a list, or use schema for an object",
  );
  return typeOf(literalNode(values));
}

/**
 * A value of a TypeScript enum, or of an object of constants.
 * @example t.enum(Direction)
 */
export function enumType<const Members extends Readonly<Record<string, string | number>>>(
  members: Members,
): ExactType<Members[keyof Members]> {
  demand(
    isRecord(members),
    "enum: expected a TypeScript enum; for a list of names, use literal or define",
  );
  // A numeric member also has an entry from its number back to its name.
  const values = Object.entries(members)
    .filter(
      ([key, value]) =>
        !(isString(value) && typeof members[value] === "number" && String(members[value]) === key),
    )
    .map(([, value]) => value);
  demand(values.length, "enum: needs at least one member");
  demand(
    values.every((value) => isString(value) || typeof value === "number"),
    "enum: the members must be strings or numbers",
  );
  return literal(...values) as never; // The values are those of `Members`.
}

/** The Type of a class's instances. */
export interface InstanceOfType<out Instance> extends Type<Instance> {
  /** An instance, all of whose items fit. It is not rebuilt, so `item` converts nothing. */
  of(item: AnyType): Type<Instance>;
}

const containerNode: (operands: readonly Node[]) => Node = /* @__PURE__ */ interned((operands) => {
  const [container, item] = operands as [Node, Node];
  const items = iterableNode([item]);
  return createNode({
    kind: "containerOf",
    children: operands,
    converts: false,
    rebuild: containerNode,
    print: () => `${container.print()}<${item.print()}>`,
    run(value, walk) {
      if (container.run(value, walk) === FAIL) return FAIL;
      if (!isIterable(value)) return refuse(walk, value, "an iterable container");
      return items.run(value, walk) === FAIL ? FAIL : value;
    },
  });
});

/** `instanceof` knows only this realm's built-in classes. These guards know those of any. */
const guardOf = (Class: Class): ((value: unknown) => boolean) | undefined =>
  [isArray, isDate, isMap, isSet][([Array, Date, Map, Set] as Class[]).indexOf(Class)];

const isInstance = (value: unknown, Class: Class) =>
  value instanceof Class || guardOf(Class)?.(value) === true;

/** Whether the prototype chain alone decides what a class's instances are. */
const isOrdinary = (Class: Class) => Class[Symbol.hasInstance] === Function[Symbol.hasInstance];

const descends = (Child: Class, Parent: Class) =>
  isOrdinary(Child) &&
  isOrdinary(Parent) &&
  (Child === Parent || (Child.prototype instanceof Parent && !guardOf(Child)));

export const isClass = (value: unknown): value is Class =>
  isFunction(value) && (isObject(value.prototype) || value.prototype === Function.prototype);

function classNode(kind: string, classes: readonly Class[], isOf: typeof isInstance): Node {
  demand(classes.length && classes.every(isClass), `${kind}: expected one or more classes`);
  const node: Node = leafNode(kind, (value) => classes.some((Class) => isOf(value, Class)), {
    name: classes.map(({ name }) => name || "anonymous class").join(" | "),
    args: classes,
    hooks: {
      of: (item) => containerNode([node, item]),
      within: (other) =>
        other.kind === "instanceOf" &&
        classes.every((Class) => other.args.some((Base) => descends(Class, Base as Class))),
    },
  });
  return node;
}

/** A class's instances, with `unknown` for its type parameters where the checker would put `any`. */
export type InstanceOfClass<C> = C extends MapConstructor
  ? Map<unknown, unknown>
  : C extends SetConstructor
    ? Set<unknown>
    : C extends ArrayConstructor
      ? unknown[]
      : C extends Class<infer Instance>
        ? Instance
        : never;

/**
 * An instance of one of the classes, or of a subclass.
 * @example instanceOf(URL)
 */
export const instanceOf = <Classes extends readonly Class[]>(
  ...classes: Classes
): InstanceOfType<InstanceOfClass<Classes[number]>> =>
  typeOf(classNode("instanceOf", classes, isInstance));

/**
 * An instance of one of the classes itself, not of a subclass.
 * @example strictInstanceOf(Error).is(new TypeError()) // false
 */
export const strictInstanceOf = <Classes extends readonly Class[]>(
  ...classes: Classes
): InstanceOfType<InstanceOfClass<Classes[number]>> =>
  typeOf(
    classNode(
      "strictInstanceOf",
      classes,
      (value, Class) =>
        (isObject(value) || isFunction(value)) && prototypeOf(value) === Class.prototype,
    ),
  );
