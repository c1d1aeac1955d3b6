import { interned } from "../../engine/intern.js";
import { createNode, type Node } from "../../engine/node.js";
import { FAIL, refuseType } from "../../issues/fault.js";
import type { InstanceOfClass } from "../../support/static/classes.js";
import { demand } from "../../support/errors.js";
import {
  isArray,
  isBytes,
  isDate,
  isFunction,
  isIterable,
  isMap,
  isObject,
  isSet,
  prototypeOf,
  type Class,
} from "../../support/values.js";
import type { AnyType, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { iterableNode } from "../collections/iterable.js";
import { leafNode } from "./leaf.js";

/** The Type of a class's instances. */
export interface InstanceOfType<out Instance> extends Type<Instance> {
  /** An instance, all of whose items fit. It is not rebuilt, so `item` converts nothing. */
  of(item: AnyType): Type<Instance>;
}

const containerNode: (operands: readonly Node[]) => Node = /* @__PURE__ */ interned((operands) => {
  const [container, item] = operands as [Node, Node];
  const items = iterableNode([item]);
  return createNode("container", "containerOf", {
    children: operands,
    converts: false,
    rebuild: containerNode,
    print: () => `${container.print()}<${item.print()}>`,
    parse(value, walk) {
      if (container.parse(value, walk) === FAIL) return FAIL;
      if (!isIterable(value)) return refuseType(walk, value, "an iterable container", ["iterable"]);
      return items.parse(value, walk) === FAIL ? FAIL : value;
    },
  });
});

const isRealBytes = (value: unknown) => ArrayBuffer.isView(value) && isBytes(value);

/** `instanceof` knows only this realm's built-in classes. These guards know those of any. */
const guardOf = (Class: Class): ((value: unknown) => boolean) | undefined =>
  [isArray, isDate, isMap, isSet, isRealBytes][
    ([Array, Date, Map, Set, Uint8Array] as Class[]).indexOf(Class)
  ];

const BUILT_INS = /* @__PURE__ */ new Map<unknown, "date" | "map" | "set">([
  [Date, "date"],
  [Map, "map"],
  [Set, "set"],
]);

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

const isDirectInstance = (value: unknown, Class: Class) =>
  (isObject(value) || isFunction(value)) && prototypeOf(value) === Class.prototype;

function classNode(classes: readonly Class[], strict: boolean): Node {
  const [place, isOf] = strict
    ? ["strictInstanceOf", isDirectInstance]
    : ["instanceOf", isInstance];
  demand(classes.length && classes.every(isClass), `${place}: expected one or more classes`);
  const holds = (value: unknown) => classes.some((Class) => isOf(value, Class));
  const node: Node = leafNode("instanceOf", holds, {
    name: classes.map(({ name }) => name || "anonymous class").join(" | "),
    classes,
    strict,
    builtIn: classes.length > 1 ? undefined : BUILT_INS.get(classes[0]),
    of: (item) => containerNode([node, item]),
    within: (other) =>
      other.kind === "instanceOf" &&
      !other.strict &&
      // `file` asks more of a value than its class.
      !other.isFile &&
      classes.every((Class) => other.classes.some((Base) => descends(Class, Base))),
  });
  return node;
}

/**
 * An instance of one of the classes, or of a subclass.
 * @example instanceOf(URL)
 */
export const instanceOf = <Classes extends readonly Class[]>(
  ...classes: Classes
): InstanceOfType<InstanceOfClass<Classes[number]>> => typeOf(classNode(classes, false));

/**
 * An instance of one of the classes itself, not of a subclass.
 * @example strictInstanceOf(Error).is(new TypeError()) // false
 */
export const strictInstanceOf = <Classes extends readonly Class[]>(
  ...classes: Classes
): InstanceOfType<InstanceOfClass<Classes[number]>> => typeOf(classNode(classes, true));
