// What kind of value this is, in a way that holds across realms.

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;
export type Keyed = Record<PropertyKey, unknown>;
export type Callable = (...args: unknown[]) => unknown;
export type Class<Instance = unknown> = abstract new (...args: never[]) => Instance;

export const isObject = (value: unknown): value is Keyed =>
  typeof value === "object" && value !== null;

export const isArray = (value: unknown): value is readonly unknown[] => Array.isArray(value);

export const isFunction = (value: unknown): value is Callable => typeof value === "function";

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isFunction((value as Keyed | null | undefined)?.then);

/** Keeps a promise that nobody will await from ending the process. Another thenable, such as a query, may work only when asked. */
export function abandon(thenable: PromiseLike<unknown>): void {
  if (thenable instanceof Promise) thenable.catch(() => undefined);
}

export const isString = (value: unknown): value is string => typeof value === "string";

/** An object with named fields: any but an array. */
export const isRecord = (value: unknown): value is Keyed => isObject(value) && !isArray(value);

/** `Object.is`, without its call for the usual answer. */
export const isSame = (a: unknown, b: unknown): boolean =>
  typeof a === "number" ? Object.is(a, b) : a === b;

export const prototypeOf = (value: unknown) => Object.getPrototypeOf(value) as Keyed | null;

/** The mark keeps an object that is not plain from narrowing to `never`. */
type Plain = Keyed & { readonly "~plain": true };

export function isPlain(value: unknown): value is Plain {
  if (!isRecord(value)) return false;
  const prototype = prototypeOf(value);
  // The environment has a prototype of its own, but no class.
  return (
    !prototype ||
    !prototypeOf(prototype) ||
    value === (globalThis as { process?: { env: unknown } }).process?.env
  );
}

/** Throws on a lookalike. A store's Proxy hides the real thing from all methods but those that it gives. */
function callBuiltIn(
  value: unknown,
  Class: Class,
  method: string,
  own = (Class.prototype as Keyed)[method],
): unknown {
  try {
    return (own as Callable).call(value);
  } catch (error) {
    if (!(value instanceof Class) || Object.hasOwn(value as object, method)) throw error;
    return ((value as Keyed)[method] as Callable)();
  }
}

/** Calling `method` is slow, so it comes last. */
function isBuiltIn(value: unknown, Class: Class, method: string): boolean {
  try {
    const likely =
      isObject(value) &&
      (value instanceof Class || {}.toString.call(value) === `[object ${Class.name}]`);
    if (likely) callBuiltIn(value, Class, method);
    return likely;
  } catch {
    return false;
  }
}

export const timeOf = (date: Date): number =>
  callBuiltIn(date, Date, "getTime", Date.prototype.getTime) as number; // eslint-disable-line @typescript-eslint/unbound-method -- it is called on the date
export const isDate = (value: unknown): value is Date => isBuiltIn(value, Date, "getTime");

export const isMap = (value: unknown): value is Map<unknown, unknown> =>
  isBuiltIn(value, Map, "has");

export const isSet = (value: unknown): value is Set<unknown> => isBuiltIn(value, Set, "has");

export function isRegExp(value: unknown): value is RegExp {
  try {
    // This getter throws on anything but a regular expression and their prototype.
    return (
      isObject(value) &&
      isString(Reflect.get(RegExp.prototype, "source", value)) &&
      value !== (RegExp.prototype as object)
    );
  } catch {
    return false;
  }
}

/** Names a value's kind for a message, and never its content. */
export function kindOf(value: unknown): string {
  if (typeof value === "number") return Number.isFinite(value) ? "number" : String(value);
  if (!isObject(value)) return value === null ? "null" : typeof value;
  try {
    if (isArray(value)) return "array";
    if (isPlain(value)) return "object";
    if (isDate(value) && !isValidDate(value)) return "invalid Date";
    const name = prototypeOf(value)?.constructor.name;
    return (isString(name) && name) || "object";
  } catch {
    return "object";
  }
}

/**
 * Engines differ in the class of this error and in its wording. This runs on a nearly full stack,
 * where compiling a regular expression makes V8 end the process.
 */
export const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error &&
  isString(error.message) &&
  (error.message.startsWith("Maximum call stack") || error.message === "too much recursion");

export function isValidDate(value: unknown): value is Date {
  try {
    return (value instanceof Date || isDate(value)) && !isNaN(timeOf(value));
  } catch {
    return false;
  }
}

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  isObject(value) && isFunction(value[Symbol.iterator]);

export const isBytes = (value: unknown): value is Uint8Array =>
  ({}).toString.call(value) === "[object Uint8Array]";
