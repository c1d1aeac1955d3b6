// `JSON.parse` rounds a whole number of sixteen digits or more, and a bigint needs them all.
import type { Node } from "../../engine/node.js";
import { warmed } from "../../engine/tier.js";
import { extrasOf, type Walk } from "../../engine/walk.js";
import { defineOwn } from "../../support/properties.js";
import { isObject, isString, type Keyed } from "../../support/values.js";

const HAS_LONG_NUMBER = /(?:^|[:,[])\s*-?\d{16}/;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[\d.e+-]+/gi;
const quoteIfLong = (token: string) =>
  /^-?\d{16}/.test(token) || Math.abs(Number(token)) >= 1e15 ? `"${token}"` : token;

/**
 * Runs `reader` on the `data` of `text`. Until it ends, reading a long number out of the data notes
 * how it was written, for the Type that is given that number.
 */
export function withDigits(reader: Node, data: unknown, text: string, walk: Walk): unknown {
  const extras = extrasOf(walk);
  const outer = extras.digitsOf;
  const spellings = new Map<number, string>();
  const untaken = new Set<number>();
  const root: Keyed = { data };
  const places: [Keyed, string, number][] = [];
  const pending = HAS_LONG_NUMBER.test(text)
    ? [[root, { data: JSON.parse(text.replace(TOKEN, quoteIfLong)) as unknown }]]
    : [];
  // Both were parsed from texts of one structure.
  for (const [holder, quoted] of pending as [Keyed, Keyed][]) {
    for (const [key, value] of Object.entries(holder)) {
      const written = quoted[key];
      if (isObject(value)) pending.push([value, written as Keyed]);
      if (typeof value !== "number" || !isString(written)) continue;
      places.push([holder, key, value]);
      Object.defineProperty(holder, key, {
        get() {
          // Two numbers that round alike cannot be told apart once both have been copied.
          const isUnclear = untaken.has(value) && spellings.get(value) !== written;
          spellings.set(value, isUnclear ? "" : written);
          untaken.add(value);
          return value;
        },
        set: (next: unknown) => {
          defineOwn(holder, key, next);
        },
      });
    }
  }
  extras.digitsOf = (value) => {
    const written = spellings.get(value) ?? (Number.isSafeInteger(value) ? String(value) : "");
    untaken.delete(value);
    return /^-?\d+$/.test(written) ? written : undefined;
  };
  try {
    return warmed(reader).parse(root.data, walk);
  } finally {
    extras.digitsOf = outer;
    for (const [holder, key, value] of places) {
      if (Object.getOwnPropertyDescriptor(holder, key)?.get)
        Reflect.defineProperty(holder, key, { value, writable: true });
    }
  }
}
