// `JSON.parse` rounds a whole number of sixteen digits or more, and a bigint needs them all.
import type { Node } from "../../engine/node.js";
import { warmed } from "../../engine/tier.js";
import { extrasOf, type Walk } from "../../engine/walk.js";
import { defineOwn } from "../../support/properties.js";
import { isObject, isString, type Keyed } from "../../support/values.js";

const HAS_LONG_NUMBER = /(?:^|[:,[])\s*-?\d{16}/;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[\d.e+-]+/gi;

const quoteIfLong = (token: string) => (/^-?\d{16,}$/.test(token) ? `"${token}"` : token);

/**
 * Runs `reader` on the `data` of `text`. Until it ends, reading a long number out of the data leaves
 * its digits in the walk, where the Type that is given that number finds them.
 */
export function withDigits(reader: Node, data: unknown, text: string, walk: Walk): unknown {
  const extras = extrasOf(walk);
  const outer = extras.digits;
  const root: Keyed = { data };
  const places: [Keyed, string, number][] = [];
  const pending = HAS_LONG_NUMBER.test(text)
    ? [[root, { data: JSON.parse(text.replace(TOKEN, quoteIfLong)) as unknown }]]
    : [];
  // Both were parsed from texts of one structure.
  for (const [holder, quoted] of pending as [Keyed, Keyed][]) {
    for (const [key, value] of Object.entries(holder)) {
      const digits = quoted[key];
      if (isObject(value)) pending.push([value, digits as Keyed]);
      if (typeof value !== "number" || !isString(digits)) continue;
      places.push([holder, key, value]);
      Object.defineProperty(holder, key, {
        get: () => ((extras.digits = digits), value),
        set: (next: unknown) => {
          defineOwn(holder, key, next);
        },
      });
    }
  }
  extras.digits = "";
  try {
    return warmed(reader).parse(root.data, walk);
  } finally {
    extras.digits = outer;
    for (const [holder, key, value] of places) {
      if (Object.getOwnPropertyDescriptor(holder, key)?.get)
        Reflect.defineProperty(holder, key, { value, writable: true });
    }
  }
}
