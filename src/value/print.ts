import {
  isArray,
  isDate,
  isFunction,
  isMap,
  isObject,
  isPlain,
  isSet,
  isString,
  isValidDate,
  kindOf,
} from "../support/values.js";
import { infoOf } from "./variant-info.js";

const MAX_PARTS = 200;
const MAX_TEXT = 200;

export const shorten = (text: string): string =>
  text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;

export const isIdentifier = (key: string): boolean => /^[a-z_$][\w$]*$/i.test(key);

export const printKey = (key: string): string => (isIdentifier(key) ? key : print(key));

/** A value as source-like text. The budget of parts shortens long, deep and cyclic values alike. */
export function print(value: unknown, budget = { parts: MAX_PARTS }): string {
  const show = (part: unknown) => print(part, budget);
  const list = <Item>(items: Iterable<Item>, showItem: (item: Item) => string = show) => {
    const texts = [];
    for (const item of items) {
      if (budget.parts-- <= 0) return [...texts, "…"].join(", ");
      texts.push(showItem(item));
    }
    return texts.join(", ");
  };
  if (isString(value)) return JSON.stringify(shorten(value));
  if (typeof value === "bigint") return `${value}n`;
  if (isFunction(value)) return value.name || "function";
  if (!isObject(value)) return String(value);
  const fields = (keys: readonly string[]) =>
    list(keys, (key) => `${printKey(key)}: ${show(value[key])}`);
  const info = infoOf(value);
  if (info) return info.keys.length ? `${info.label}(${fields(info.keys)})` : info.label;
  if (isArray(value)) return `[${list(value)}]`;
  if (isMap(value) || isSet(value)) return `${kindOf(value)}(${list<unknown>(value)})`;
  if (isDate(value)) return `Date(${isValidDate(value) ? value.toJSON() : "invalid"})`;
  if (value instanceof Error || value instanceof RegExp) return shorten(String(value));
  const text = fields(Object.keys(value));
  return `${isPlain(value) ? "" : `${kindOf(value)} `}{${text && ` ${text} `}}`;
}
