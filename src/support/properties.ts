// Reading and writing keys that came from users, who may well choose `__proto__` or `toString`.
import type { Keyed } from "./values.js";

/** Whether `key` counts only as an own key, because every object inherits it. */
export const isInherited = (key: PropertyKey): boolean => key in Object.prototype;

export const hasField = (source: object, key: PropertyKey): boolean =>
  isInherited(key) ? Object.hasOwn(source, key) : key in source;

export const readField = (source: Keyed, key: PropertyKey): unknown =>
  isInherited(key) && !Object.hasOwn(source, key) ? undefined : source[key];

/** Adds an own property, whatever the prototype holds under that key. */
export function defineOwn(target: object, key: PropertyKey, value: unknown, enumerable = true) {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

export function writeField(target: Keyed, key: PropertyKey, value: unknown): void {
  if (isInherited(key)) defineOwn(target, key, value);
  else target[key] = value;
}

export const isEnumerable = (source: object, key: PropertyKey): boolean =>
  ({}).propertyIsEnumerable.call(source, key);

/** The enumerable own keys, symbols included. */
export const ownKeys = (source: object): (string | symbol)[] => [
  ...Object.keys(source),
  ...Object.getOwnPropertySymbols(source).filter((key) => isEnumerable(source, key)),
];

/** Copies getters as getters, and hides everything from loops, as a class would. */
export function mixIn(target: object, ...sources: object[]): void {
  for (const source of sources) {
    for (const key of Reflect.ownKeys(source)) {
      Object.defineProperty(target, key, {
        ...Object.getOwnPropertyDescriptor(source, key),
        enumerable: false,
      });
    }
  }
}
