// `JSON.parse` rounds a whole number of sixteen digits or more, and a bigint needs them all.
//
// The data must hold plain numbers, since `number`, `unknown` and the user's steps see it too. And a
// Type is given only a value, not the place that it came from. So the digits travel beside the data,
// in a `DigitLog`. For the text `{"id":9007199254740993}` and the Type `struct({ id: bigint })`:
//
// 1. `withDigits` turns `data.id` into a getter, and puts the log in `walk.extras.digits`.
// 2. The struct reads `data.id`. The getter logs "9007199254740993" and gives the rounded number.
// 3. The reader of `bigint` is given that number, and calls `take` with it to get the digits.
// 4. `withDigits` makes `data.id` an ordinary property again, since the output may share that object.
//
// A table from numbers to digits, filled in advance, would fail when two numbers round alike.
import type { Node } from "../../engine/node.js";
import { warmed } from "../../engine/tier.js";
import { extrasOf, type DigitSource, type Walk } from "../../engine/walk.js";
import { defineOwn } from "../../support/properties.js";
import { isObject, isString, type Keyed } from "../../support/values.js";

const HAS_LONG_NUMBER = /(?:^|[:,[])\s*-?\d{16}/;
/** A string or a number. Strings are matched so that the digits inside them are passed over. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[\d.e+-]+/gi;
/** `1e17` is logged too, and then gets no digits. Unlogged, it might get those of another number that rounds to it. */
const quoteIfLong = (token: string) =>
  /^-?\d{16}/.test(token) || Math.abs(Number(token)) >= 1e15 ? `"${token}"` : token;

/** A long number at `holder[key]` in the data. */
interface LongNumber {
  readonly holder: Keyed;
  readonly key: string;
  readonly rounded: number;
  readonly written: string;
}

/**
 * Parses the text again with its long numbers in quotes, and compares the two results. Where the
 * data has a number and the other has a string, that string is how the number was written.
 */
function findLongNumbers(root: { data: unknown }, text: string): LongNumber[] {
  const quotedData: unknown = JSON.parse(text.replace(TOKEN, quoteIfLong));
  const found: LongNumber[] = [];
  const pending: [Keyed, Keyed][] = [[root, { data: quotedData }]];
  for (const [holder, quoted] of pending) {
    for (const [key, value] of Object.entries(holder)) {
      const written = quoted[key];
      // The two texts have one structure, so where one has an object, so has the other.
      if (isObject(value)) pending.push([value, written as Keyed]);
      else if (typeof value === "number" && isString(written))
        found.push({ holder, key, rounded: value, written });
    }
  }
  return found;
}

/** How the long numbers that have been read out of the data were written. */
class DigitLog implements DigitSource {
  /** For each rounded value, how it was written where it was last read; `undefined` if unclear. */
  private readonly lastRead = new Map<number, string | undefined>();
  /** The rounded values that have been read, and not taken since. */
  private readonly waiting = new Set<number>();

  logRead({ rounded, written }: LongNumber): void {
    // A step such as `{ ...data }` reads two numbers that round alike before either is taken. Nothing
    // says which of them comes to `take`, so neither gets digits.
    const isUnclear = this.waiting.has(rounded) && this.lastRead.get(rounded) !== written;
    this.lastRead.set(rounded, isUnclear ? undefined : written);
    this.waiting.add(rounded);
  }

  take(value: number): string | undefined {
    // A safe integer that was never logged has not been rounded, so its own digits are exact.
    if (!this.lastRead.has(value)) return Number.isSafeInteger(value) ? String(value) : undefined;
    this.waiting.delete(value);
    const written = this.lastRead.get(value);
    return written !== undefined && /^-?\d+$/.test(written) ? written : undefined;
  }
}

/** Makes each read of the number go into the log, until a step assigns something else to it. */
function watch(number: LongNumber, log: DigitLog): void {
  const { holder, key, rounded } = number;
  Object.defineProperty(holder, key, {
    get() {
      log.logRead(number);
      return rounded;
    },
    set(next: unknown) {
      defineOwn(holder, key, next);
    },
  });
}

function unwatch({ holder, key, rounded }: LongNumber): void {
  // A step may have replaced the number. It may also have frozen the holder, and then
  // `Reflect.defineProperty` fails silently, so the getter stays.
  if (Object.getOwnPropertyDescriptor(holder, key)?.get)
    Reflect.defineProperty(holder, key, { value: rounded, writable: true });
}

/** Runs `reader` on `data`, which was parsed from `text`, with the digits of its numbers at hand. */
export function withDigits(reader: Node, data: unknown, text: string, walk: Walk): unknown {
  // The whole text may be one long number, which needs a holder as any other does.
  const root = { data };
  const numbers = HAS_LONG_NUMBER.test(text) ? findLongNumbers(root, text) : [];
  // Even an empty log is needed, since it gives the digits of the short numbers.
  const log = new DigitLog();
  for (const number of numbers) watch(number, log);
  const extras = extrasOf(walk);
  // JSON text may be held in a string inside other JSON text.
  const outer = extras.digits;
  extras.digits = log;
  try {
    return warmed(reader).parse(root.data, walk);
  } finally {
    extras.digits = outer;
    for (const number of numbers) unwatch(number);
  }
}
