// Each quick path for a common spelling agrees with the full rule on every input.
import assert from "node:assert/strict";
import fc from "fast-check";
import type { Properties } from "./support/check.js";
import type { Lib } from "./support/leaves.js";

const joined = (parts: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...parts), { maxLength, size: "max" }).map((some) => some.join(""));

const HOST = [
  "a",
  "xn",
  "com",
  "0",
  "0x",
  "f",
  "9",
  ".",
  ".",
  "-",
  "--",
  "A",
  "é",
  "_",
  ":80",
  ":99999",
  "@",
];
const PATH = ["/", "/", "a", "?", "#", "%", "%zz", " ", "\\", "\t", "[", "é", "\x7f", "~"];
const MAIL = ["a", "Z", "9", ".", "-", "--", "_", "+", "é", " ", "\n", "b".repeat(31)];

/** As the HTML standard words it. */
function isEmail(text: string): boolean {
  const [local, domain, surplus] = text.split("@");
  const isLabel = (label: string) =>
    label.length <= 63 && /^[a-zA-Z0-9-]+$/.test(label) && !/^-|-$/.test(label);
  return (
    surplus === undefined &&
    /^[\w.!#$%&'*+/=?^`{|}~-]+$/.test(local) &&
    !!domain?.split(".").every(isLabel)
  );
}

export function quickPaths(t: Lib): Properties {
  const fullUrl = t.urlWith("http", "https");
  const two = (most: number) => fc.nat(most).map((n) => String(n).padStart(2, "0"));
  const years = fc.oneof(
    fc.nat(9999).map((year) => String(year).padStart(4, "0")),
    fc.constantFrom(
      "1900",
      "2000",
      "2024",
      "2100",
      "-000001",
      "-000400",
      "+275760",
      "-271821",
      "+999999",
    ),
  );
  const zones = fc.oneof(
    fc.constant("Z"),
    fc.tuple(fc.constantFrom("+", "-"), two(23), two(59)).map(([s, h, m]) => `${s}${h}:${m}`),
  );
  const amounts = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double(), fc.bigInt(-3n, 3n));

  return {
    "url accepts what the full check does": fc.property(
      fc.constantFrom("https://", "http://", "http:/"),
      joined(HOST, 6),
      joined(PATH, 3),
      (...parts) => assert.equal(t.url.is(parts.join("")), fullUrl.is(parts.join(""))),
    ),

    "email accepts what the standard does, short or long": fc.property(
      joined(MAIL, 2),
      joined(MAIL, 6),
      (local, domain) =>
        assert.equal(t.email.is(`${local}@${domain}`), isEmail(`${local}@${domain}`)),
    ),

    "a date in JSON is the moment that the platform reads": fc.property(
      fc.tuple(
        years,
        two(13),
        two(32),
        two(23),
        two(59),
        two(59),
        fc.constantFrom("", ".5", ".07", ".123", ".9999"),
        zones,
      ),
      ([year, month, day, hour, minute, second, fraction, zone]) => {
        const text = `${year}-${month}-${day}T${hour}:${minute}:${second}${fraction}${zone}`;
        // The calendar repeats every 400 years.
        const sameDay = new Date(
          Date.UTC(2400 + (Number(year) % 400), Number(month) - 1, Number(day)),
        );
        const exists =
          sameDay.getUTCMonth() === Number(month) - 1 && sameDay.getUTCDate() === Number(day);
        const time = t.json(t.date).validate(text).value?.getTime() ?? NaN;
        assert.equal(time, exists ? Date.parse(text) : NaN, text);
      },
    ),

    "a length is a count of code points": fc.property(
      joined(["a", "😀", "\ud800"], 6),
      fc.nat(7),
      (text, count) => {
        const size = [...text].length;
        const verdicts = [t.minLength, t.maxLength, t.length].map((check) => check(count).is(text));
        assert.deepEqual(verdicts, [size >= count, size <= count, size === count]);
      },
    ),

    "a bound compares as the operator does": fc.property(
      amounts,
      fc.integer({ min: -2, max: 2 }),
      (value, bound) => {
        const isAmount = typeof value === "bigint" || Number.isFinite(value);
        const verdicts = [t.min, t.max, t.gt, t.lt].map((check) => check(bound).is(value));
        assert.deepEqual(
          verdicts,
          [value >= bound, value <= bound, value > bound, value < bound].map(
            (holds) => holds && isAmount,
          ),
        );
      },
    ),

    "a plain numeral is read as it is with a sign before it": fc.property(
      joined(["0", "1", "9", "999999", "."], 6),
      (text) => {
        for (const type of [t.coerce(t.number), t.coerce(t.integer)])
          if (text) assert.equal(type.validate(text).value, type.validate(`+${text}`).value);
      },
    ),
  };
}
